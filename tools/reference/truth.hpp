// True values of every function, from Arb's ball arithmetic.
#pragma once

#include <complex>

#include "reference/measure.hpp"
#include "reference/workloads.hpp"

namespace reference {

// Good to 80 bits, except that values outside the range of a long double are infinite or zero.
template <class Truth>
Truth truth_at(const point& p);
template <>
real_truth truth_at(const point& p);
template <>
matern_truth truth_at(const point& p);
template <>
hessian_truth truth_at(const point& p);
template <>
complex_truth truth_at(const point& p);
template <>
sequence_truth truth_at(const point& p);
template <>
i_truth truth_at(const point& p);
template <>
jy_truth truth_at(const point& p);
template <>
airy_truth truth_at(const point& p);
template <>
zeros_truth truth_at(const point& p);
template <>
digits_truth truth_at(const point& p);

// ln K_v(z), continuous for Re z >= 0.
std::complex<long double> true_log_k(double v, std::complex<double> z);

}  // namespace reference
