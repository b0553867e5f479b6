find_package(benchmark CONFIG REQUIRED)

add_executable(sce_benchmark main.cpp peers.cpp scalar.cpp series.cpp arrays.cpp wide_types.cpp
               cylinder.cpp runs.cpp airy.cpp header_only.cpp)
target_link_libraries(sce_benchmark PRIVATE sce_reference benchmark::benchmark)
# The figures are for an ordinary caller: -O2 and no -march.
target_compile_options(sce_benchmark PRIVATE -O2)
if(NOT SCE_HEADER_ONLY)
  target_sources(sce_benchmark PRIVATE vector_exp.cpp)
  target_include_directories(sce_benchmark PRIVATE .)
endif()

sce_use_peers(sce_benchmark)
sce_use_quadmath(sce_benchmark)

add_executable(sce_single_calls single_calls.cpp)
target_link_libraries(sce_single_calls PRIVATE sce_reference)
target_compile_options(sce_single_calls PRIVATE -O2)
add_dependencies(sce_benchmark sce_single_calls)
