if(SKBUILD_SABI_COMPONENT)
  find_package(Python 3.10 REQUIRED COMPONENTS Interpreter Development.SABIModule NumPy)
  set(abi USE_SABI 3.10)
else()
  find_package(Python 3.10 REQUIRED COMPONENTS Interpreter Development.Module NumPy)
endif()

Python_add_library(_core MODULE ${abi} WITH_SOABI extension/definitions.cpp extension/module.cpp
                   extension/partials.cpp extension/series.cpp)
target_include_directories(_core SYSTEM PRIVATE ${Python_NumPy_INCLUDE_DIRS})
target_compile_options(_core PRIVATE ${SCE_KERNEL_FLAGS})
target_link_libraries(_core PRIVATE sce::sce)
set_target_properties(_core PROPERTIES CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")  # so that it never binds to another copy of the kernels
  target_link_options(_core PRIVATE LINKER:--exclude-libs,ALL)
endif()
install(TARGETS _core DESTINATION sce)
