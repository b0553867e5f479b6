# Gives a test or a benchmark boost::multiprecision::float128, where the toolchain has it.
include_guard()
include(CheckCXXSourceCompiles)

function(sce_use_quadmath target)
  set(CMAKE_CXX_EXTENSIONS ON)
  set(CMAKE_REQUIRED_LIBRARIES quadmath)
  check_cxx_source_compiles("#include <quadmath.h>\nint main() { return isnanq(expq(1)); }" SCE_HAVE_QUADMATH)
  if(SCE_HAVE_QUADMATH)
    set_target_properties(${target} PROPERTIES CXX_EXTENSIONS ON)
    target_compile_definitions(${target} PRIVATE SCE_HAVE_QUADMATH)
    target_link_libraries(${target} PRIVATE quadmath)
  endif()
endfunction()
