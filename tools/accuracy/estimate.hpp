// The library's own long double results, in the place of true values. They are a hundred times as
// quick as Arb's and within 2^-5 ulp of a double, so they can show a search where to look.
#pragma once

#include <optional>

#include "reference/measure.hpp"
#include "reference/workloads.hpp"

namespace accuracy {

template <class Truth>
inline constexpr bool has_estimate =
    reference::long_double_is_wider && !std::is_same_v<Truth, reference::sequence_truth> &&
    !std::is_same_v<Truth, reference::digits_truth> &&
    !std::is_same_v<Truth, reference::hessian_truth> &&
    !std::is_same_v<Truth, reference::airy_truth> && !std::is_same_v<Truth, reference::zeros_truth>;

// Nothing where long double has no answer.
template <class Truth>
std::optional<Truth> estimate_at(const reference::point& p);

}  // namespace accuracy
