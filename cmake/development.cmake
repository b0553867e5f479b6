# What the tests, the benchmarks and the tools share.
include(CheckCXXSourceCompiles)

# The library, with the workloads and checks in tools/, and Highway to choose an instruction set.
add_library(sce_reference INTERFACE)
target_include_directories(sce_reference INTERFACE ${PROJECT_SOURCE_DIR}/tools)
target_compile_definitions(sce_reference INTERFACE SCE_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_link_libraries(sce_reference INTERFACE sce::sce)
if(NOT SCE_HEADER_ONLY)
  include(${CMAKE_CURRENT_LIST_DIR}/highway.cmake)
  target_link_libraries(sce_reference INTERFACE ${SCE_HIGHWAY})

  # Each family's methods and maps, one at a time. sce_methods has them all.
  add_library(sce_methods INTERFACE)
  file(GLOB maps CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/tools/reference/maps/*.cpp)
  foreach(source IN LISTS maps)
    get_filename_component(family ${source} NAME_WE)
    add_library(sce_methods_${family} STATIC EXCLUDE_FROM_ALL ${source})
    target_include_directories(sce_methods_${family} PRIVATE ${PROJECT_SOURCE_DIR}/src)
    target_compile_options(sce_methods_${family} PRIVATE ${SCE_KERNEL_FLAGS})
    target_link_libraries(sce_methods_${family} PUBLIC sce_reference)
    target_link_libraries(sce_methods INTERFACE sce_methods_${family})
  endforeach()
endif()

# Gives a target boost::multiprecision::float128, where the toolchain has it.
function(sce_use_quadmath target)
  set(CMAKE_CXX_EXTENSIONS ON)
  set(CMAKE_REQUIRED_LIBRARIES quadmath)
  check_cxx_source_compiles("#include <quadmath.h>\nint main() { return isnanq(expq(1)); }" SCE_HAVE_QUADMATH)
  if(SCE_HAVE_QUADMATH AND NOT MINGW)  # where Boost 1.74's header does not compile
    set_target_properties(${target} PROPERTIES CXX_EXTENSIONS ON)
    target_compile_definitions(${target} PRIVATE SCE_HAVE_QUADMATH)
    target_link_libraries(${target} PRIVATE quadmath)
  endif()
endfunction()

# Gives a target the other libraries that tools/reference/peers.hpp knows, where installed.
function(sce_use_peers target)
  find_package(GSL QUIET)
  if(GSL_FOUND)
    target_link_libraries(${target} PRIVATE GSL::gsl)
    target_compile_definitions(${target} PRIVATE SCE_HAVE_GSL)
  endif()
  find_library(SCE_RMATH_LIBRARY Rmath)
  if(SCE_RMATH_LIBRARY)
    target_link_libraries(${target} PRIVATE ${SCE_RMATH_LIBRARY})
    target_compile_definitions(${target} PRIVATE SCE_HAVE_RMATH)
  endif()
endfunction()
