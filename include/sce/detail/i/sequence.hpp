// I's sequences: see methods/runs/sequence.hpp.
#pragma once

#include <sce/detail/front/sequence.hpp>
#include <sce/detail/i/functions.hpp>
#include <sce/detail/methods/runs/sequence.hpp>

namespace SCE_DETAIL {

template <class Function>
struct sequence_runs<Function, in_family<Function, families::i>>
    : cylinder_sequence<Function, sequence_runs<Function>> {
  static constexpr cylinder_form form = Function::whole_form;

  template <bool Complex>
  static std::array<kernels::grid_start, 2> starts() {
    return {start_by_arrays<Function, Complex>(), {}};
  }
};

}  // namespace SCE_DETAIL
