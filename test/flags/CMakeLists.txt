# The header-only form under flags that a user may have.
sce_add_test_program(sce_test_flags bounds.cpp)
set(copies 0)
function(sce_add_copy name source)
  add_library(sce_copy_${name} OBJECT ${source})
  target_link_libraries(sce_copy_${name} PRIVATE sce_test_support)
  target_compile_definitions(sce_copy_${name} PRIVATE SCE_COPY="${name}")
  target_compile_options(sce_copy_${name} PRIVATE ${ARGN})
  target_link_libraries(sce_test_flags PRIVATE sce_copy_${name})
  math(EXPR copies "${copies} + 1")
  set(copies ${copies} PARENT_SCOPE)
endfunction()

# The first copy of a shared function is the one that the linker keeps, so the worst come first.
sce_add_copy(fast_math copy.cpp -O2 -ffast-math)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  sce_add_copy(x87 copy.cpp -O1 -mfpmath=387)
else()  # which gives no sign of this flag
  sce_add_copy(unsafe_math copy.cpp -O2 -funsafe-math-optimizations)
endif()
sce_add_copy(unoptimised copy.cpp -O0)
sce_add_copy(native copy.cpp -O3 -march=native -ffp-contract=fast)
sce_add_copy(without_fma copy.cpp -O1 -DSCE_DETAIL_ONE_TARGET)
sce_add_copy(device device.cpp -O2 -march=native -ffp-contract=fast -DSCE_DETAIL_ONE_TARGET)
target_compile_definitions(sce_test_flags PRIVATE SCE_COPIES=${copies})

add_test(NAME flags COMMAND sce_test_flags)
add_dependencies(tests sce_test_flags)
