cmake_minimum_required(VERSION 3.21)
project(with_clang_cl C CXX)
add_subdirectory(../.. sce EXCLUDE_FROM_ALL)

# Nothing can be linked without Microsoft's libraries.
add_library(linked OBJECT ../../examples/mie_scattering.cpp)
target_link_libraries(linked PRIVATE sce::sce)
add_library(header_only OBJECT ../../examples/demo.cpp)
target_link_libraries(header_only PRIVATE sce::header_only)
