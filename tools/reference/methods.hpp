// The kernels' methods one at a time, and the maps that choose among them. All of it comes from a
// walk over each family's maps, in which every region names the file of its method.
#pragma once

#include <optional>

#include "reference/measure.hpp"
#include "reference/workloads.hpp"

namespace reference {

enum class family { k, i, j, y, hankel_1, hankel_2 };

// The families that a record has true values of.
template <class Truth>
std::vector<family> families_of() {
  if (std::is_same_v<Truth, jy_truth>)
    return {family::j, family::y, family::hankel_1, family::hankel_2};
  return {std::is_same_v<Truth, i_truth> ? family::i : family::k};
}

struct real_method {
  std::string file;  // in include/sce/detail
  // The function, its derivative and its scaled form, by one call or in lanes; nothing where the
  // method does not serve.
  std::array<std::optional<double>, 3> (*values)(double v, double x, bool in_lanes);
  bool needs_lanes;  // whether no single call in double takes it
};

// On the instruction set that the library has chosen. The Hankel functions have none of their own.
std::vector<real_method> real_methods(family of);

// The files of the methods that answer off the real axis, and of the one that answers at a point.
std::vector<std::string> complex_methods(family of);
std::string complex_method_at(family of, const point& p);

// A number that changes where one of these families changes its method, or the cell of its tables.
std::size_t place_on_maps(const std::vector<family>& families, const point& p);

}  // namespace reference
