// K_mu(z) and K_{mu+1}(z) for |mu| <= 1/2 and any floating type, by Temme's second method (J.
// Comput. Phys. 19, 1975, section 3). K is a multiple of Kummer's function u_0 (DLMF 10.39.6),
// where
//   u_k = U(mu + 1/2 + k, 2 mu + 1, 2 z)
// is the minimal solution of a three-term recurrence (DLMF 13.3.7). That is run backwards, and a
// sum over the u_k normalises it.
// Region: Re z > 3/4, or |z| > 2 and Re z >= 0.
// Error:  the dropped terms are under the tolerance that is asked for.
#pragma once

#include <boost/math/constants/constants.hpp>
#include <sce/detail/methods/pair/scaled_pair.hpp>

namespace SCE_DETAIL {

// Term k of the normalising sum is about |exp(z - 2 sqrt(2 k z))| for k well above |z|. Nearer |z|
// it is larger towards the imaginary axis, where |z| / 6 more terms make that up. The depth is
// fixed in advance: a test on the terms would stop at once at mu = 1/2, where they vanish but their
// derivatives do not.
template <class Z>
std::uint64_t continued_fraction_depth(const Z& z, const root_t<Z>& tolerance) {
  using real = root_t<Z>;
  const real digits = real(2 - binary_exponent(tolerance)) * 7 / 10;
  const real size = modulus(z);
  const real capped = std::min(size, digits);
  const real along = capped * (root(real_part(z)) / size);
  const real depth =
      (digits + along) * (digits + along) / (4 * (capped + along)) + (capped - along) / 6;
  // Each term gains a factor of at least 2 |z| / depth, which is the better count for large z.
  const int gain = binary_exponent(real(size / depth));
  const int terms = as_int(depth);
  return static_cast<std::uint64_t>(
      2 + (gain > 1 ? std::min(terms, (1 - binary_exponent(tolerance)) / gain) : terms));
}

template <class Z>
generic_pair<Z> continued_fraction(const real_t<Z>& mu, const Z& z,
                                   const effort<root_t<Z>>& limits) {
  using T = real_t<Z>;
  const T half = 0.5;
  const bool closed_form = is_plain_number<T> && 2 * magnitude(mu) == 1;
  const std::uint64_t depth = closed_form ? 0 : continued_fraction_depth(z, limits.tolerance);

  // The product keeps the value's digits near mu = 1/2, and the square the derivative's near 0.
  const T first_weight =
      4 * magnitude(mu) > 1 ? T((half - mu) * (half + mu)) : T(half * half - mu * mu);
  Z ratio(T(0));  // a_k u_k / (2 u_{k-1}), with a_k = (k - 1/2)^2 - mu^2
  Z sum(T(1));
  for (std::uint64_t k = std::min(depth, limits.max_terms); k > 0; --k) {
    const T index = static_cast<double>(k);
    ratio = Z(T((first_weight + index * (index - 1)) / 4)) / (z + index - ratio);
    sum = ratio * sum * T(2 / index) + T(1);
  }
  const Z value = Z(T(boost::math::constants::root_half_pi<root_t<Z>>())) / (Z(sqrt(z)) * sum);
  return {value, value * (z + T(mu + half) - ratio * T(2)), 0, {}, depth <= limits.max_terms};
}

}  // namespace SCE_DETAIL
