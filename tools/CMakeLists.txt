find_package(Threads REQUIRED)
# Arb is part of FLINT from version 3 on.
find_library(SCE_FLINT_LIBRARY flint REQUIRED)
find_library(SCE_ARB_LIBRARY NAMES flint-arb arb flint REQUIRED)

add_library(sce_truth STATIC reference/truth.cpp reference/cylinder_truth.cpp
            reference/uniform_expansion.cpp reference/airy_truth.cpp reference/zeros_truth.cpp)
target_link_libraries(sce_truth PUBLIC sce_reference Threads::Threads
                      PRIVATE ${SCE_ARB_LIBRARY} ${SCE_FLINT_LIBRARY})

add_executable(sce_accuracy accuracy/main.cpp accuracy/generic.cpp accuracy/cylinder.cpp
               accuracy/airy.cpp accuracy/corners.cpp accuracy/estimate.cpp)
target_link_libraries(sce_accuracy PRIVATE sce_truth $<TARGET_NAME_IF_EXISTS:sce_methods>)
sce_use_quadmath(sce_accuracy)

add_executable(sce_reference_values data/reference_values.cpp)
target_link_libraries(sce_reference_values PRIVATE sce_truth)

add_executable(sce_error_bound_table data/error_bound_table.cpp)
target_link_libraries(sce_error_bound_table PRIVATE sce_truth)

add_executable(sce_figure_data data/figure_data.cpp)
target_link_libraries(sce_figure_data PRIVATE sce_truth)
sce_use_peers(sce_figure_data)
