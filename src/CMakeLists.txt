include(CheckCXXCompilerFlag)
include(CheckCXXSourceCompiles)
include(${PROJECT_SOURCE_DIR}/cmake/highway.cmake)

# What code that includes the kernels' sources must be compiled with. These come after any flags of
# a parent project: compensated arithmetic needs each operation rounded as written (see
# targets.hpp), and the kernels are optimised even in a debug build.
if(CMAKE_CXX_COMPILER_ID STREQUAL "MSVC")
  set(flags /fp:precise /EHsc)
elseif(CMAKE_CXX_COMPILER_FRONTEND_VARIANT STREQUAL "MSVC")  # clang-cl, and Intel's on Windows
  set(flags /clang:-fno-fast-math /clang:-ffp-contract=off /EHsc)
else()
  set(flags -O2 -fno-fast-math -ffp-contract=off -DSCE_CONTRACTION_IS_OFF -fno-math-errno
            -fexceptions)
  if(CMAKE_CXX_COMPILER_ID STREQUAL "IntelLLVM")
    list(PREPEND flags -fp-model=precise)
  endif()
  check_cxx_source_compiles("#if !defined(__i386__) && !defined(__x86_64__)\n#error\n#endif
                             int main() {}" SCE_TARGETS_X86)
  if(SCE_TARGETS_X86 AND NOT APPLE)
    list(APPEND flags -msse2 -mfpmath=sse)
  endif()
  # On Skylake and its kin a jump across 32 bytes is decoded anew each time, at up to a quarter of
  # a short call's time.
  if(SCE_TARGETS_X86 AND CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    check_cxx_compiler_flag(-Wa,-mbranches-within-32B-boundaries SCE_HAVE_ALIGNED_BRANCHES)
    if(SCE_HAVE_ALIGNED_BRANCHES)
      list(APPEND flags -Wa,-mbranches-within-32B-boundaries)
    endif()
  endif()
  if(WIN32 AND CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    check_cxx_compiler_flag(-Wa,-muse-unaligned-vector-move SCE_HAVE_UNALIGNED_MOVES)
    if(SCE_HAVE_UNALIGNED_MOVES)
      list(APPEND flags -Wa,-muse-unaligned-vector-move -DSCE_UNALIGNED_MOVES)
    endif()
  endif()
endif()
set(SCE_KERNEL_FLAGS ${flags} PARENT_SCOPE)

include(families.cmake)
list(APPEND array_kernels arrays/drivers.cpp methods/grids.cpp methods/pair_lanes.cpp
     methods/solution_lanes.cpp)
list(APPEND complex_calls methods/pair_calls.cpp methods/solution_calls.cpp)
set(call_kernels ${real_calls} ${complex_calls})
add_library(sce ${array_kernels} ${call_kernels} ${c_functions} ${family_tables} tables.cpp
            methods/tables.cpp arrays/entry_points.cpp c/status.cpp processor.cpp threads.cpp)
target_include_directories(sce PRIVATE .)
target_compile_options(sce PRIVATE ${flags})
target_link_libraries(sce PUBLIC sce_headers)
get_target_property(highway_type ${SCE_HIGHWAY} TYPE)
if(SCE_WHEEL AND NOT MSVC AND NOT highway_type STREQUAL "STATIC_LIBRARY")
  # A wheel must not need a shared Highway.
  target_include_directories(sce SYSTEM PRIVATE
                             $<TARGET_PROPERTY:${SCE_HIGHWAY},INTERFACE_INCLUDE_DIRECTORIES>)
  target_compile_definitions(sce PRIVATE
                             $<TARGET_PROPERTY:${SCE_HIGHWAY},INTERFACE_COMPILE_DEFINITIONS>)
  set_source_files_properties(processor.cpp PROPERTIES
                              COMPILE_DEFINITIONS SCE_HIGHWAY_HEADERS_ALONE)
else()
  target_link_libraries(sce PRIVATE $<BUILD_INTERFACE:${SCE_HIGHWAY}> $<INSTALL_INTERFACE:hwy::hwy>)
endif()
set_target_properties(sce PROPERTIES
  VERSION ${PROJECT_VERSION}
  SOVERSION ${PROJECT_VERSION_MAJOR}.${PROJECT_VERSION_MINOR}  # the entry points are private
  UNITY_BUILD OFF  # each file includes itself
  INTERPROCEDURAL_OPTIMIZATION OFF  # so that the caller's flags never reach the kernels
  POSITION_INDEPENDENT_CODE ON
  CXX_VISIBILITY_PRESET hidden
  VISIBILITY_INLINES_HIDDEN ON)

if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  # What is hot is flattened. The rest inlines only what is tiny, and so stays small.
  set_property(SOURCE ${call_kernels} ${array_kernels} ${c_functions} APPEND PROPERTY COMPILE_OPTIONS
               --param=max-inline-insns-single=15 -fno-inline-functions -falign-jumps=1)
  set_property(SOURCE ${c_functions} APPEND PROPERTY COMPILE_OPTIONS -freorder-blocks-algorithm=simple)
  # Collecting the compiler's garbage less often saves a twentieth of its time, for 150 MB more.
  target_compile_options(sce PRIVATE --param=ggc-min-heapsize=655360)
  # The kernels throw nothing, and tables to unwind them would add a twentieth to their size.
  if(NOT WIN32)
    set_property(SOURCE ${call_kernels} ${array_kernels} APPEND PROPERTY COMPILE_OPTIONS
                 -fno-exceptions -fno-asynchronous-unwind-tables)
  endif()
  # Packing a complex number's parts into a register would send them through memory.
  set_property(SOURCE ${call_kernels} ${c_functions} APPEND PROPERTY COMPILE_OPTIONS -fno-tree-slp-vectorize)
  # Interleaving a method's chains of steps gains arrays a tenth, and complex calls 3%.
  if(SCE_TARGETS_X86 AND CMAKE_SIZEOF_VOID_P EQUAL 8)
    set_property(SOURCE ${array_kernels} ${complex_calls} APPEND PROPERTY COMPILE_OPTIONS -fschedule-insns
                 -fsched-pressure)
    set_property(SOURCE ${complex_calls} APPEND PROPERTY COMPILE_OPTIONS -fno-tree-sink)
  endif()
endif()

# Clang would pack unrelated numbers into one register, whose spare product can raise a flag.
if(CMAKE_CXX_COMPILER_ID MATCHES "Clang" AND NOT MSVC)
  set_property(SOURCE ${call_kernels} APPEND PROPERTY COMPILE_OPTIONS -fno-slp-vectorize)
endif()

# Clang would spread each of a method's constants over a vector before its loop, and keep them all
# on the stack: 16 KiB with AVX-512, which a small stack cannot spare.
if(CMAKE_CXX_COMPILER_ID MATCHES "Clang|IntelLLVM" AND SCE_TARGETS_X86)
  check_cxx_compiler_flag("-mllvm -disable-machine-licm" SCE_HAVE_NO_HOISTING)
  if(SCE_HAVE_NO_HOISTING)
    set_source_files_properties(${array_kernels} PROPERTIES
                                COMPILE_OPTIONS "-mllvm;-disable-machine-licm")
  endif()
endif()

if(NOT SCE_OPENMP)
  set_source_files_properties(threads.cpp PROPERTIES COMPILE_DEFINITIONS SCE_SERIAL)
endif()
find_package(Threads REQUIRED)
target_link_libraries(sce PRIVATE ${CMAKE_THREAD_LIBS_INIT})
set(SCE_THREAD_LIBRARIES "${CMAKE_THREAD_LIBS_INIT}" PARENT_SCOPE)

# The C++ runtime, which a static library leaves to the caller, and a C or Fortran linker to us.
set(runtime ${CMAKE_CXX_IMPLICIT_LINK_LIBRARIES})
list(FILTER runtime INCLUDE REGEX "^(stdc\\+\\+|c\\+\\+|m)$")
list(REMOVE_DUPLICATES runtime)
get_target_property(type sce TYPE)
if(runtime AND type STREQUAL "STATIC_LIBRARY")
  foreach(library IN LISTS runtime)
    target_link_libraries(sce INTERFACE $<$<NOT:$<LINK_LANGUAGE:CXX>>:${library}>)
  endforeach()
  list(TRANSFORM runtime PREPEND -l)
  list(JOIN runtime " " runtime)
  set(SCE_RUNTIME_LIBRARIES ${runtime} PARENT_SCOPE)
endif()
