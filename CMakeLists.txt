cmake_minimum_required(VERSION 3.21)

file(STRINGS include/sce/version.hpp sce_version_lines REGEX "^#define SCE_VERSION_")
string(REGEX MATCHALL "[0-9]+" sce_version "${sce_version_lines}")
list(JOIN sce_version "." sce_version)
project(sce VERSION ${sce_version} LANGUAGES CXX
        DESCRIPTION "Bessel and Airy functions, fast and accurate")

option(SCE_HEADER_ONLY "Build no kernels: sce::sce needs Boost's headers alone" OFF)
option(SCE_OPENMP "Let sce::parallel start threads (it needs no OpenMP)" ON)
option(SCE_FETCH "Fetch Highway and Boost.Math where they are not installed" ON)
option(SCE_INSTALL "Add the install rules" ${PROJECT_IS_TOP_LEVEL})

if(PROJECT_IS_TOP_LEVEL)
  option(BUILD_TESTING "Build the tests and the examples" ON)
  option(SCE_BUILD_EXAMPLES "Build the examples" ${BUILD_TESTING})
  option(SCE_BUILD_BENCHMARKS "Build the benchmarks (needs Google Benchmark)" OFF)
  option(SCE_BUILD_TOOLS "Build the accuracy sweep and the data generators (needs Arb)" OFF)
  option(SCE_CUDA "Build for a CUDA GPU: the Python package's kernels, or the tests and benchmarks" OFF)
  option(SCE_WERROR "Treat warnings as errors" OFF)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
  endif()
  set(CMAKE_CXX_EXTENSIONS OFF)
  if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang|IntelLLVM" AND NOT MSVC)
    set(warnings -Wall -Wextra -Wconversion $<$<BOOL:${SCE_WERROR}>:-Werror>)
    add_compile_options("$<$<NOT:$<COMPILE_LANGUAGE:CUDA>>:${warnings}>")
  endif()
endif()

# Whether pip is building our Python package. A parent project's own package sets SKBUILD too.
if(SKBUILD AND PROJECT_IS_TOP_LEVEL)
  set(SCE_WHEEL ON)
else()
  set(SCE_WHEEL OFF)
endif()

include(GNUInstallDirs)
include(cmake/boost.cmake)

# What both forms of the library share.
add_library(sce_headers INTERFACE)
target_include_directories(sce_headers INTERFACE
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/policies>
  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
# A parent project in C or Fortran alone knows no features of C++.
target_compile_features(sce_headers INTERFACE $<$<NOT:$<CXX_COMPILER_ID:>>:cxx_std_17>)
target_link_libraries(sce_headers INTERFACE sce::detail_boost)

add_library(sce_header_only INTERFACE)
target_link_libraries(sce_header_only INTERFACE sce_headers)
target_compile_definitions(sce_header_only INTERFACE SCE_HEADER_ONLY)
add_library(sce::header_only ALIAS sce_header_only)

if(SCE_HEADER_ONLY)
  add_library(sce INTERFACE)
  target_link_libraries(sce INTERFACE sce_header_only)
else()
  add_subdirectory(src)
endif()
add_library(sce::sce ALIAS sce)

set(sce_FORTRAN_MODULE ${PROJECT_SOURCE_DIR}/fortran/sce.f90 CACHE INTERNAL "")

if(SCE_WHEEL)
  add_subdirectory(python)
  return()
endif()

add_subdirectory(switches)

if(SCE_INSTALL)
  include(cmake/install.cmake)
endif()

if(PROJECT_IS_TOP_LEVEL)
  include(cmake/development.cmake)
  if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(test)
  endif()
  if(SCE_BUILD_EXAMPLES)
    add_subdirectory(examples)
  endif()
  if(SCE_BUILD_BENCHMARKS)
    add_subdirectory(benchmark)
  endif()
  if(SCE_BUILD_TOOLS)
    add_subdirectory(tools)
  endif()
  if(SCE_CUDA)
    include(cmake/gpu.cmake)
  endif()
endif()
