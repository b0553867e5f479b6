# A user's project. WAY is package, subdirectory or fetch.
cmake_minimum_required(VERSION 3.21)
project(consumer CXX)

if(WAY STREQUAL "package")
  find_package(sce 1.0 CONFIG REQUIRED)
elseif(WAY STREQUAL "subdirectory")
  add_subdirectory(${SOURCE} sce)
else()
  include(FetchContent)
  FetchContent_Declare(sce GIT_REPOSITORY file://${SOURCE} GIT_TAG ${TAG})
  FetchContent_MakeAvailable(sce)
endif()

if(TARGET sce_test_values OR TARGET sce_demo OR DEFINED BUILD_TESTING OR CMAKE_BUILD_TYPE)
  message(FATAL_ERROR "sce has leaked its tests or its settings")
endif()

add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE ${LIBRARY})
