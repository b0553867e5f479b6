find_package(Threads REQUIRED)
# Arb is part of FLINT from version 3 on.
find_library(SCE_FLINT_LIBRARY flint REQUIRED)
find_library(SCE_ARB_LIBRARY NAMES flint-arb arb flint REQUIRED)

add_library(sce_truth STATIC reference/truth.cpp)
target_include_directories(sce_truth PUBLIC .)
target_link_libraries(sce_truth PUBLIC sce::sce Threads::Threads
                      PRIVATE ${SCE_ARB_LIBRARY} ${SCE_FLINT_LIBRARY})

add_executable(sce_accuracy accuracy/sweep.cpp)
target_link_libraries(sce_accuracy PRIVATE sce_truth)
if(NOT SCE_HEADER_ONLY)
  find_package(hwy CONFIG REQUIRED)
  target_link_libraries(sce_accuracy PRIVATE hwy::hwy)
endif()

add_executable(sce_error_bound_table data/error_bound_table.cpp)
target_link_libraries(sce_error_bound_table PRIVATE sce_truth)
