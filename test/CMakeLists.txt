find_package(Threads REQUIRED)

add_library(sce_test_support INTERFACE)
target_include_directories(sce_test_support INTERFACE .)
target_compile_definitions(sce_test_support INTERFACE
                           SCE_TEST_DATA="${CMAKE_CURRENT_SOURCE_DIR}/data")
target_link_libraries(sce_test_support INTERFACE sce_reference)

add_library(sce_test_main OBJECT main.cpp)
target_link_libraries(sce_test_main PUBLIC sce_test_support)
target_compile_options(sce_test_main PRIVATE -O0)  # quicker to compile

# Most of the time to compile a file goes on Boost's headers, so each program is one unit,
# lightly optimised.
function(sce_add_test_program name)
  add_executable(${name} ${ARGN})
  target_link_libraries(${name} PRIVATE sce_test_main)
  target_compile_options(${name} PRIVATE -O1)
  set_target_properties(${name} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
endfunction()

# Each family has a program of its own, which is all that `./dev test FAMILY` builds and runs.
file(GLOB family_tests CONFIGURE_DEPENDS families/*.cpp)
add_custom_target(tests)
foreach(source IN LISTS family_tests)
  get_filename_component(family ${source} NAME_WE)
  list(APPEND families ${family})
  sce_add_test_program(sce_test_${family} ${source})
  target_link_libraries(sce_test_${family} PRIVATE $<TARGET_NAME_IF_EXISTS:sce_methods_${family}>)
  add_dependencies(tests sce_test_${family})
endforeach()

sce_add_test_program(sce_test_values host/rounding.cpp accuracy/reported.cpp accuracy/hard_cases.cpp
                     contract/largest_order.cpp contract/types.cpp contract/errors.cpp
                     contract/family.cpp contract/sequence.cpp properties/identities.cpp)
sce_add_test_program(sce_test_memory contract/arrays.cpp contract/complex_arrays.cpp
                     contract/matern.cpp properties/bit_patterns.cpp)
sce_add_test_program(sce_test_grids contract/grids.cpp)
sce_add_test_program(sce_test_host host/traces.cpp)
if(NOT SCE_HEADER_ONLY)
  target_sources(sce_test_host PRIVATE contract/c_interface.cpp)
endif()
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  target_sources(sce_test_host PRIVATE host/parallel.cpp)
  target_include_directories(sce_test_host PRIVATE ${PROJECT_SOURCE_DIR}/src)
  target_compile_definitions(sce_test_host PRIVATE SCE_TEST_THREADS=$<BOOL:${SCE_OPENMP}>)
  target_link_libraries(sce_test_host PRIVATE Threads::Threads)
endif()
sce_add_test_program(sce_test_series series/paper.cpp series/error_bound.cpp series/policies.cpp
                     types/reverse_mode.cpp)
sce_add_test_program(sce_test_types types/autodiff.cpp types/wide.cpp)
sce_use_quadmath(sce_test_types)

# One file of this program is built without the switch for Boost. MSVC has no #include_next.
if(NOT CMAKE_CXX_COMPILER_ID STREQUAL "MSVC")
  add_library(sce_test_unswitched OBJECT switches/unswitched.cpp)
  target_link_libraries(sce_test_unswitched PRIVATE sce::sce)
  sce_add_test_program(sce_test_switches switches/boost_math.cpp)
  target_link_libraries(sce_test_switches PRIVATE sce::boost_math sce_test_unswitched)
  if(NOT SCE_HEADER_ONLY)
    target_sources(sce_test_switches PRIVATE switches/amos.cpp)
    target_link_libraries(sce_test_switches PRIVATE sce::amos Threads::Threads)
  endif()
  add_test(NAME switches COMMAND sce_test_switches)
  add_dependencies(tests sce_test_switches)
endif()

find_package(Eigen3 CONFIG QUIET)
if(Eigen3_FOUND)
  target_sources(sce_test_series PRIVATE types/eigen.cpp)
  target_link_libraries(sce_test_series PRIVATE Eigen3::Eigen)
endif()

if(SCE_HEADER_ONLY)
  set(instruction_sets header-only)
elseif(CMAKE_SYSTEM_PROCESSOR MATCHES "aarch64|arm64")
  set(instruction_sets NEON)
elseif(SCE_TARGETS_X86 OR MSVC)
  set(instruction_sets AVX3 AVX2 portable)
else()
  set(instruction_sets portable)
endif()
foreach(instruction_set IN LISTS instruction_sets)
  foreach(part ${families} values memory grids host)
    add_test(NAME ${part}.${instruction_set} COMMAND sce_test_${part})
    set_tests_properties(${part}.${instruction_set} PROPERTIES
                         ENVIRONMENT SCE_TARGET=${instruction_set} SKIP_RETURN_CODE 77)
  endforeach()
endforeach()
add_test(NAME series COMMAND sce_test_series)
add_test(NAME types COMMAND sce_test_types)

add_executable(sce_test_threads contract/threads.cpp)
target_link_libraries(sce_test_threads PRIVATE sce::sce Threads::Threads)
add_test(NAME threads COMMAND sce_test_threads)

if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 13)
  add_executable(sce_test_fixed_width types/fixed_width.cpp)
  target_link_libraries(sce_test_fixed_width PRIVATE sce::sce)
  target_compile_features(sce_test_fixed_width PRIVATE cxx_std_23)
  add_dependencies(sce_test_types sce_test_fixed_width)
  add_test(NAME fixed_width COMMAND sce_test_fixed_width)
  set_tests_properties(fixed_width PROPERTIES SKIP_RETURN_CODE 77)
endif()

include(manual/samples.cmake)
file(GLOB pages CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md)
sce_write_samples(${CMAKE_CURRENT_BINARY_DIR}/manual.cpp ${PROJECT_SOURCE_DIR}/README.md ${pages})
add_executable(sce_test_manual ${CMAKE_CURRENT_BINARY_DIR}/manual.cpp)
target_link_libraries(sce_test_manual PRIVATE sce::sce)
target_compile_options(sce_test_manual PRIVATE -O0 -Wno-unused)
add_test(NAME manual COMMAND sce_test_manual)

get_directory_property(programs TESTS)
if(CMAKE_CROSSCOMPILING_EMULATOR)
  set_tests_properties(${programs} PROPERTIES TIMEOUT 3600)
else()
  set_tests_properties(${programs} PROPERTIES TIMEOUT 600)
endif()

add_dependencies(tests sce_test_values sce_test_memory sce_test_grids sce_test_host sce_test_series
                 sce_test_types sce_test_threads sce_test_manual)

option(SCE_TEST_FLAGS "Test the calls under a user's compiler flags" ${SCE_HEADER_ONLY})
if(SCE_TEST_FLAGS AND CMAKE_SYSTEM_PROCESSOR STREQUAL "x86_64" AND NOT CMAKE_CROSSCOMPILING)
  add_subdirectory(flags)
endif()

add_test(NAME layers COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR}
         -P ${CMAKE_CURRENT_SOURCE_DIR}/layers/check.cmake)
add_test(NAME layers.faults COMMAND ${CMAKE_COMMAND} -DROOT=${CMAKE_CURRENT_BINARY_DIR}/faulty
         -P ${CMAKE_CURRENT_SOURCE_DIR}/layers/faults.cmake)

set(misuse ${CMAKE_CURRENT_SOURCE_DIR}/misuse/cases.cpp)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${misuse})
file(STRINGS ${misuse} cases REGEX "if CASE ==")
foreach(case IN LISTS cases)
  string(REGEX MATCH "CASE == ([0-9]+) +// (.*)" ignored "${case}")
  add_test(NAME misuse.${CMAKE_MATCH_1} COMMAND ${CMAKE_CXX_COMPILER} -std=c++17 -fsyntax-only
           "-I$<JOIN:$<TARGET_PROPERTY:sce_headers,INTERFACE_INCLUDE_DIRECTORIES>,;-I>"
           -DCASE=${CMAKE_MATCH_1} ${misuse} COMMAND_EXPAND_LISTS)
  set_tests_properties(misuse.${CMAKE_MATCH_1} PROPERTIES
                       PASS_REGULAR_EXPRESSION "error: static.assert[^\n]*${CMAKE_MATCH_2}")
  if(CMAKE_MATCH_2 STREQUAL "the order must be real")  # and that must be the only error
    set_tests_properties(misuse.${CMAKE_MATCH_1} PROPERTIES FAIL_REGULAR_EXPRESSION "error:.*error:")
  endif()
endforeach()
