// True values as text: a line holds v, Re z, Im z and then the members of the truth, in order.
#pragma once

#include <cstdlib>
#include <cstring>
#include <iomanip>
#include <istream>
#include <ostream>

#include "reference/measure.hpp"

namespace reference {

// Every truth but digits_truth consists of long doubles.
template <class Truth>
using members_of = std::array<long double, sizeof(Truth) / sizeof(long double)>;

template <class Truth>
void write_truth(std::ostream& out, const Truth& truth) {
  members_of<Truth> members{};
  std::memcpy(members.data(), &truth, sizeof truth);
  for (const long double member : members) out << ' ' << std::setprecision(21) << member;
}

inline void write_truth(std::ostream& out, const digits_truth& truth) {
  out << ' ' << truth.re << ' ' << truth.im;
}

// A stream's own operator refuses infinities and subnormal numbers.
inline std::string read_word(std::istream& in) {
  std::string word;
  in >> word;
  return word;
}

template <class Truth>
void read_truth(std::istream& in, Truth& truth) {
  members_of<Truth> members{};
  for (long double& member : members) member = std::strtold(read_word(in).c_str(), nullptr);
  std::memcpy(static_cast<void*>(&truth), members.data(), sizeof truth);
}

inline void read_truth(std::istream& in, digits_truth& truth) { in >> truth.re >> truth.im; }

}  // namespace reference
