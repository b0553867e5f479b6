cmake_minimum_required(VERSION 3.21)
project(for_macos C CXX)

add_subdirectory(../.. sce)
add_executable(demo every_family.cpp)
target_link_libraries(demo PRIVATE sce::sce)
