find_package(hwy 1.0 CONFIG REQUIRED)

add_library(sce real/entry_points.cpp complex/entry_points.cpp arrays/entry_points.cpp
                arrays/threads.cpp)
target_include_directories(sce PRIVATE .)
target_link_libraries(sce PUBLIC sce_headers PRIVATE hwy::hwy)
set_target_properties(sce PROPERTIES
  VERSION ${PROJECT_VERSION}
  SOVERSION ${PROJECT_VERSION_MAJOR}
  UNITY_BUILD OFF  # each file includes itself
  POSITION_INDEPENDENT_CODE ON
  CXX_VISIBILITY_PRESET hidden
  VISIBILITY_INLINES_HIDDEN ON)

# AVX-512, AVX2, NEON and one portable target. The others add size and no speed, or have vectors
# whose length is not known at compile time.
target_compile_definitions(sce PRIVATE
  "HWY_DISABLED_TARGETS=~(HWY_AVX3|HWY_AVX2|HWY_NEON|HWY_EMU128|HWY_SCALAR)")

# These come after any flags of a parent project. Compensated arithmetic needs each operation
# rounded as written, and the kernels are optimised even in a debug build.
if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  target_compile_options(sce PRIVATE -O2 -fno-fast-math -ffp-contract=off -fno-math-errno)
endif()

if(SCE_OPENMP)
  find_package(OpenMP COMPONENTS CXX)
endif()
if(SCE_OPENMP AND OpenMP_CXX_FOUND)
  # A caller of the static library links this compiler's runtime, so it may itself use another
  # compiler, or one without OpenMP.
  separate_arguments(openmp_flags NATIVE_COMMAND "${OpenMP_CXX_FLAGS}")
  set_source_files_properties(arrays/threads.cpp PROPERTIES COMPILE_OPTIONS "${openmp_flags}")
  set(runtime ${OpenMP_CXX_LIBRARIES})
  if("gomp" IN_LIST OpenMP_CXX_LIB_NAMES)
    set(runtime -lgomp)  # its path holds the compiler's version
  endif()
  target_link_libraries(sce PRIVATE ${runtime})
  list(JOIN runtime " " runtime)
  set(SCE_OPENMP_LIBRARIES "${runtime}" PARENT_SCOPE)
endif()
