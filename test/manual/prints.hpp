// Checks what a sample of the manual prints.
#pragma once

#include <iostream>
#include <sstream>

inline bool prints(int (*sample)(), const std::string& expected) {
  const std::ostringstream printed;
  std::streambuf* const own = std::cout.rdbuf(printed.rdbuf());
  const int status = sample();
  std::cout.rdbuf(own);
  if (printed.str() != expected)
    std::cerr << "A sample printed\n" << printed.str() << "but the manual has\n" << expected;
  return status == 0 && printed.str() == expected;
}
