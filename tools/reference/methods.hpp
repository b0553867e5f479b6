// The kernels' methods one at a time, and the maps that choose among them. All of it comes from a
// walk over each family's maps, in which every region names the file of its method.
#pragma once

#include <optional>

#include "reference/measure.hpp"
#include "reference/workloads.hpp"

namespace reference {

struct real_method {
  std::string file;  // in include/sce/detail
  // The function, its derivative and its scaled form, by one call or in lanes; nothing where the
  // method does not serve.
  std::array<std::optional<double>, 3> (*values)(double v, double x, bool in_lanes);
  bool needs_lanes;  // whether no single call in double takes it
};

// One of a family's functions, such as J or H1, and what its maps say of it.
struct mapped_function {
  std::string name;
  std::vector<real_method> real_methods;  // on the instruction set that the library has chosen
  // The files of the methods that answer off the real axis, and of the one that answers at a point.
  std::vector<std::string> complex_methods;
  std::string (*complex_method_at)(const point& p);
  // A number that changes where the function changes its method, or the cell of its tables.
  std::size_t (*place)(const point& p);
};

// Each family's file in maps/ defines one of these.
const std::vector<mapped_function>& k_functions();
const std::vector<mapped_function>& i_functions();
const std::vector<mapped_function>& jy_functions();

// Those that a record has true values of, in the order of its solutions.
template <class Truth>
const std::vector<mapped_function>& mapped_functions() {
  if constexpr (std::is_same_v<Truth, jy_truth>) {
    return jy_functions();
  } else if constexpr (std::is_same_v<Truth, i_truth>) {
    return i_functions();
  } else {
    return k_functions();
  }
}

template <class Truth>
std::size_t place_on_maps(const point& p) {
  std::size_t place = 0;
  for (const mapped_function& each : mapped_functions<Truth>())
    place = place * 1000003 + each.place(p);
  return place;
}

}  // namespace reference
