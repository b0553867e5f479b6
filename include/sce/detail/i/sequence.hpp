// I's sequences: see methods/runs/sequence.hpp.
#pragma once

#include <sce/detail/front/sequence.hpp>
#include <sce/detail/i/functions.hpp>
#include <sce/detail/methods/runs/sequence.hpp>

namespace SCE_DETAIL {

template <class Function>
struct sequence_runs<Function, in_family<Function, families::i>> : cylinder_sequence<Function> {};

}  // namespace SCE_DETAIL
