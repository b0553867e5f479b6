// True values of every function, from Arb's ball arithmetic.
#pragma once

#include <complex>
#include <string>

#include "measure.hpp"

namespace reference {

// Good to 80 bits, except that values outside the range of a long double are infinite or zero.
real_truth real_truth_at(double v, double x);
complex_truth complex_truth_at(double v, std::complex<double> z);

// K_{v+n}(z), with the order v + n taken as exact.
std::complex<long double> true_k(double v, long n, std::complex<double> z);

// ln K_v(z), continuous for Re z >= 0.
std::complex<long double> true_log_k(double v, std::complex<double> z);

// The real and imaginary parts of K_v(z) to a number of decimal digits.
std::pair<std::string, std::string> true_digits(double v, std::complex<double> z, long digits);

}  // namespace reference
