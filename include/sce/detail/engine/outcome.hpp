// How hard a method for any type is to try, and whether a method succeeded.
#pragma once

#include <cstdint>
#include <sce/detail/compiler.hpp>

namespace SCE_DETAIL {

template <class Real>
struct effort {
  Real tolerance;           // relative size of a term that may be dropped
  std::uint64_t max_terms;  // a sum that needs more is reported as not converged
};

template <class Z>
struct outcome {
  Z value;
  bool converged;
};

}  // namespace SCE_DETAIL
