# Writes a small tree with one fault of each kind into ROOT, and requires check.cmake to find them all.
cmake_minimum_required(VERSION 3.21)
set(detail ${ROOT}/include/sce/detail)
file(WRITE ${ROOT}/include/sce/bessel_jy.hpp "#include <sce/detail/jy/own.hpp>\n")
file(WRITE ${detail}/jy/own.hpp "#include <sce/detail/k/other.hpp>\n")
file(WRITE ${detail}/methods/low.ipp "#include <sce/detail/front/high.hpp>\n")
file(WRITE ${detail}/front/high.hpp "// For Debye's expansion.\n")

execute_process(COMMAND ${CMAKE_COMMAND} -DROOT=${ROOT} -P ${CMAKE_CURRENT_LIST_DIR}/check.cmake
                ERROR_VARIABLE report)
string(REGEX REPLACE "[ \n]+" " " report "${report}")
foreach(fault "jy/own.hpp points up" "methods/low.ipp points up" "names debye" "reads detail/k/other.hpp")
  if(NOT report MATCHES "${fault}")
    message(SEND_ERROR "The check missed this: ${fault}")
  endif()
endforeach()
