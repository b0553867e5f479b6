# The programs of ./dev gpu: the tests, the example, the benchmark and, with the tools, the search.
enable_language(CUDA)
set(CMAKE_CUDA_STANDARD 17)
set(CMAKE_CUDA_FLAGS_RELEASE "")  # each target names its own

add_library(sce_gpu_runtime STATIC tools/gpu/runtime.cu)
target_include_directories(sce_gpu_runtime PUBLIC tools src)

# sce_gpu_FORM is every function's kernels under these flags, and sce_test_gpu_FORM tests them.
add_library(sce_on_gpu OBJECT test/device/on_gpu.cpp)
target_link_libraries(sce_on_gpu PUBLIC sce_test_support sce_gpu_runtime)
target_compile_options(sce_on_gpu PRIVATE -O1)
function(sce_add_gpu_form form)
  add_library(sce_gpu_${form} INTERFACE)
  foreach(part jy-double jy-float k-double k-float i-double i-float airy-double airy-float
               whole-double)
    string(REGEX MATCH "(.*)-(.*)" ignored ${part})
    set(kernels sce_gpu_${form}_${part})
    add_library(${kernels} STATIC tools/gpu/kernels.cu)
    target_compile_definitions(${kernels} PRIVATE SCE_TYPE=${CMAKE_MATCH_2})
    if(NOT CMAKE_MATCH_1 STREQUAL "whole")
      target_compile_definitions(${kernels} PRIVATE SCE_FUNCTIONS="${CMAKE_MATCH_1}/functions.inc")
    endif()
    target_compile_options(${kernels} PRIVATE ${ARGN})
    target_link_libraries(${kernels} PUBLIC sce_gpu_runtime sce_headers)
    target_link_libraries(sce_gpu_${form} INTERFACE ${kernels})
  endforeach()
  add_executable(sce_test_gpu_${form})
  target_link_libraries(sce_test_gpu_${form} PRIVATE sce_on_gpu sce_test_main sce_gpu_${form})
  add_test(NAME gpu.${form} COMMAND sce_test_gpu_${form})
endfunction()
sce_add_gpu_form(optimised -O3)
sce_add_gpu_form(debug -G)

add_executable(sce_matern_on_device examples/matern_on_device.cu)
target_link_libraries(sce_matern_on_device PRIVATE sce::sce)
add_test(NAME gpu.example COMMAND sce_matern_on_device)

add_executable(sce_gpu_benchmark benchmark/gpu.cpp benchmark/gpu_peers.cu)
target_link_libraries(sce_gpu_benchmark PRIVATE sce_reference sce_gpu_optimised)

add_custom_target(gpu)
add_dependencies(gpu sce_test_gpu_optimised sce_test_gpu_debug sce_matern_on_device sce_gpu_benchmark)

if(SCE_BUILD_TOOLS)
  add_executable(sce_gpu_accuracy tools/accuracy/gpu.cpp tools/accuracy/estimate.cpp)
  target_link_libraries(sce_gpu_accuracy PRIVATE sce_truth sce_methods sce_gpu_optimised)
  sce_use_quadmath(sce_gpu_accuracy)
endif()
