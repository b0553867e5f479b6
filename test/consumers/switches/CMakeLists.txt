# A project that calls Boost and AMOS, and has changed only what it links.
cmake_minimum_required(VERSION 3.21)
project(consumer CXX Fortran)
find_package(sce CONFIG REQUIRED)

# Its own Boost comes first, as a system folder.
add_library(own_boost INTERFACE IMPORTED)
target_include_directories(own_boost INTERFACE ${OWN_BOOST})
add_executable(calls_boost calls_boost.cpp)
target_link_libraries(calls_boost PRIVATE own_boost sce::boost_math)

add_executable(calls_amos calls_amos.f90)
target_link_libraries(calls_amos PRIVATE sce::amos)
