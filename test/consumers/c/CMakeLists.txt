# A user's project whose only language is LANGUAGE: C or Fortran.
cmake_minimum_required(VERSION 3.21)
project(consumer ${LANGUAGE})

if(WAY STREQUAL "package")
  find_package(sce CONFIG REQUIRED)
else()
  add_subdirectory(${SOURCE} sce)
endif()

if(LANGUAGE STREQUAL "C")
  add_executable(consumer main.c)
  target_link_libraries(consumer PRIVATE m)
else()
  add_executable(consumer line_source.f90 ${sce_FORTRAN_MODULE})
endif()
target_link_libraries(consumer PRIVATE sce::sce)
