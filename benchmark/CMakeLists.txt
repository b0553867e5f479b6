find_package(benchmark CONFIG REQUIRED)

add_executable(sce_benchmark main.cpp peers.cpp scalar.cpp series.cpp arrays.cpp wide_types.cpp)
target_link_libraries(sce_benchmark PRIVATE sce_reference benchmark::benchmark)
# The figures are for an ordinary caller: -O2 and no -march.
target_compile_options(sce_benchmark PRIVATE -O2)
if(NOT SCE_HEADER_ONLY)
  target_sources(sce_benchmark PRIVATE vector_exp.cpp)
  target_include_directories(sce_benchmark PRIVATE .)
endif()

find_package(GSL QUIET)
if(GSL_FOUND)
  target_link_libraries(sce_benchmark PRIVATE GSL::gsl)
  target_compile_definitions(sce_benchmark PRIVATE SCE_HAVE_GSL)
endif()
find_library(SCE_RMATH_LIBRARY Rmath)
if(SCE_RMATH_LIBRARY)
  target_link_libraries(sce_benchmark PRIVATE ${SCE_RMATH_LIBRARY})
  target_compile_definitions(sce_benchmark PRIVATE SCE_HAVE_RMATH)
endif()

sce_use_quadmath(sce_benchmark)
