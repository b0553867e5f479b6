# Finds Boost.Math's headers, or fetches the standalone ones into SCE_FETCHED_BOOST.
include(${CMAKE_CURRENT_LIST_DIR}/sce-boost.cmake)
if(NOT TARGET sce::detail_boost)
  if(NOT SCE_FETCH)
    message(FATAL_ERROR "sce needs the headers of Boost.Math, 1.74 or later. Install them "
                        "(libboost-dev on Debian), or set Boost_INCLUDE_DIR, or SCE_FETCH=ON.")
  endif()
  message(STATUS "sce: Boost (libboost-dev on Debian) is not installed; fetching Boost.Math 1.89")
  include(FetchContent)
  # Only the headers are wanted, so the folder to build is one without a CMakeLists.txt.
  FetchContent_Declare(boost_math GIT_REPOSITORY https://github.com/boostorg/math.git
                       GIT_TAG 5e088ffe2ed0e237b9069e3a7352865283d8f196 SOURCE_SUBDIR include)
  FetchContent_MakeAvailable(boost_math)
  FetchContent_GetProperties(boost_math)
  set(SCE_FETCHED_BOOST ${boost_math_SOURCE_DIR}/include)
  sce_use_boost_folder(${SCE_FETCHED_BOOST})
endif()
