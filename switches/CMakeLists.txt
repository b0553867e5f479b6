# What gives our functions to a program that calls Boost or AMOS. See docs/unedited.md.

# CMake would give an installed target's folder with -isystem, which could come after Boost's own.
set(SCE_BOOST_SWITCH_DIR ${CMAKE_INSTALL_INCLUDEDIR}/sce/boost-switch)
set(SCE_BOOST_SWITCH_DIR ${SCE_BOOST_SWITCH_DIR} PARENT_SCOPE)
add_library(sce_boost_math INTERFACE)
target_link_libraries(sce_boost_math INTERFACE sce)
target_compile_options(sce_boost_math INTERFACE
  "$<BUILD_INTERFACE:-I${CMAKE_CURRENT_SOURCE_DIR}/boost_math>"
  "$<INSTALL_INTERFACE:-I$<INSTALL_PREFIX>/${SCE_BOOST_SWITCH_DIR}>")
set_target_properties(sce_boost_math PROPERTIES EXPORT_NAME boost_math)
add_library(sce::boost_math ALIAS sce_boost_math)

if(SCE_HEADER_ONLY)
  return()
endif()

add_library(sce_amos_routines OBJECT amos/amos.cpp)
target_link_libraries(sce_amos_routines PRIVATE sce)
target_compile_options(sce_amos_routines PRIVATE ${SCE_KERNEL_FLAGS})
set_target_properties(sce_amos_routines PROPERTIES
  POSITION_INDEPENDENT_CODE ON
  CXX_VISIBILITY_PRESET hidden
  VISIBILITY_INLINES_HIDDEN ON)

# Beside a static library there is always a shared one, which can be preloaded.
add_library(sce_amos $<TARGET_OBJECTS:sce_amos_routines>)
set(shared sce_amos)
if(NOT BUILD_SHARED_LIBS)
  set(shared sce_amos_shared)
  add_library(${shared} SHARED $<TARGET_OBJECTS:sce_amos_routines>)
  target_link_libraries(${shared} PRIVATE sce)
  set_target_properties(${shared} PROPERTIES OUTPUT_NAME sce_amos ARCHIVE_OUTPUT_NAME ${shared})
endif()
target_link_libraries(sce_amos PRIVATE sce)
set_target_properties(sce_amos PROPERTIES EXPORT_NAME amos)
set_target_properties(${shared} PROPERTIES SOVERSION 1)  # AMOS's interface does not change
if(APPLE)
  set_target_properties(${shared} PROPERTIES INSTALL_RPATH @loader_path)
  target_link_options(${shared} PRIVATE "LINKER:-exported_symbol,_[zc]bes?_"
                      "LINKER:-exported_symbol,_[zc]?iry_")
elseif(NOT WIN32)
  set_target_properties(${shared} PROPERTIES INSTALL_RPATH $ORIGIN)  # for a shared libsce
  target_link_options(${shared} PRIVATE
                      LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/amos/exports.map)
endif()
if(NOT PROJECT_IS_TOP_LEVEL AND NOT SCE_INSTALL)
  set_target_properties(sce_amos_routines sce_amos ${shared} PROPERTIES EXCLUDE_FROM_ALL ON)
endif()
add_library(sce::amos ALIAS sce_amos)
