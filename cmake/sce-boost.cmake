# Finds Boost's headers, by Boost's own package file if there is one. Installed with the package.
if(NOT TARGET Boost::headers AND NOT Boost_INCLUDE_DIR)
  find_package(Boost 1.74 CONFIG QUIET)
endif()
if(NOT TARGET Boost::headers)
  find_path(Boost_INCLUDE_DIR boost/math/special_functions/bessel.hpp REQUIRED)
  add_library(Boost::headers INTERFACE IMPORTED)
  target_include_directories(Boost::headers INTERFACE "${Boost_INCLUDE_DIR}")
endif()
