// The complex functions: one call at a time, and over arrays at the same bounds.
#pragma once

#include <sce/batch.hpp>

#include "checks/check.hpp"
#include "checks/functions.hpp"

namespace reference {

template <class T>
inline constexpr double complex_bound = std::is_same_v<T, float> ? 2 : bound_for<T>(8);

// On the cut, the larger error of the two parts, each relative to itself. At an order that is not
// whole the imaginary part has zeros, so there only the signs are checked, away from those.
template <class T>
double error_on_cut(std::complex<T> k, const point& p, std::complex<long double> truth) {
  if (!has_parts_on_cut(p.v, p.z)) return 0;
  const auto error = [&](T part, long double own, bool may_cancel) {
    if (may_cancel && std::abs(own) < 0x1p-40L * std::abs(truth)) return 0.0;
    if (own != 0 && std::signbit(part) != std::signbit(own)) return HUGE_VAL;
    return p.v == std::floor(p.v) ? epsilons<T>(part, own, std::abs(own)) : 0;
  };
  const bool whole = p.v == std::floor(p.v);
  return std::max(error(k.real(), truth.real(), false), error(k.imag(), truth.imag(), !whole));
}

// visit(name, scalar call, batch call, error of one result).
template <class T, class Visitor>
void for_each_complex_function(const Visitor& visit) {
  using Z = std::complex<T>;
  using truth = const complex_truth&;
  visit(
      "K", &complex_functions<T>::k,
      [](auto&... ranges) { sce::batch::cyl_bessel_k(ranges..., quiet()); },
      [](Z k, const point& p, truth t) {
        return epsilons(k, t.value, std::abs(t.value) * envelope(p.v, p.z, t));
      });
  visit(
      "scaled", &complex_functions<T>::scaled,
      [](auto&... ranges) { sce::batch::cyl_bessel_k_scaled(ranges..., quiet()); },
      [](Z k, const point& p, truth t) {
        return epsilons(k, t.scaled, std::abs(t.scaled) * envelope(p.v, p.z, t));
      });
  visit(
      "prime", &complex_functions<T>::prime,
      [](auto&... ranges) { sce::batch::cyl_bessel_k_prime(ranges..., quiet()); },
      [](Z k, const point& p, truth t) {
        return epsilons(k, t.prime, std::abs(t.prime) * prime_envelope(p.v, p.z, t));
      });
  visit(
      "log", &complex_functions<T>::log,
      [](auto&... ranges) { sce::batch::log_cyl_bessel_k(ranges..., quiet()); },
      [](Z k, const point& p, truth t) {
        // On the principal logarithm's own cut, either side is right.
        if (p.z.real() < 0 && std::abs(t.log.imag()) > 3.14) {
          k.imag(std::copysign(k.imag(), static_cast<T>(t.log.imag())));
        }
        return log_epsilons(k, t.log) / static_cast<double>(envelope(p.v, p.z, t));
      });
}

template <class T>
checks<complex_truth> checks_of(const complex_functions<T>& f) {
  checks<complex_truth> all;
  for_each_complex_function<T>([&](const char* name, auto call, auto /*batch*/, auto error) {
    all.push_back(
        {name, "eps", complex_bound<T>, pointwise([=](const point& p, const complex_truth& t) {
           return error((f.*call)(static_cast<T>(p.v), std::complex<T>(p.z)), p, t);
         })});
  });
  const auto on_cut = [f](const point& p, const complex_truth& t) {
    if (!has_parts_on_cut(p.v, p.z)) return 0.0;
    const auto v = static_cast<T>(p.v);
    const std::complex<T> z(p.z);
    const T phase = f.log(v, z).imag();
    return std::max({error_on_cut(f.k(v, z), p, t.value), error_on_cut(f.scaled(v, z), p, t.scaled),
                     error_on_cut(f.prime(v, z), p, t.prime),
                     error_on_cut<T>({0, phase}, p, {0, t.log.imag()})});
  };
  all.push_back({"parts on the cut", "eps", bound_for<T>(16), pointwise(on_cut)});
  return all;
}

template <class T>
checks<complex_truth> complex_checks() {
  return checks_of(complex_functions_of<T, under_policy<quiet>>());
}

// An element's bits depend on no other, so one order takes the paths of an order per element.
template <class T>
checks<complex_truth> complex_batch_checks() {
  checks<complex_truth> all;
  for_each_complex_function<T>([&](const std::string& name, auto /*call*/, auto batch, auto error) {
    const auto worst_of = [=](const samples<complex_truth>& given) {
      const columns_of<T, std::complex<T>> points(given, 16);
      std::vector<std::complex<T>> out(points.z.size());
      batch(points.v, points.z, out);
      return worst_among(given,
                         [&](std::size_t i) { return error(out[i], given[i].at, given[i].truth); });
    };
    all.push_back({"batch " + name, "eps", complex_bound<T>, worst_of});
  });
  const auto on_cut = [](const samples<complex_truth>& given) {
    columns_of<T, std::complex<T>> points(given, 16);
    sce::batch::cyl_bessel_k(points.v, points.z, points.z, quiet());
    return worst_among(given, [&](std::size_t i) {
      return error_on_cut(points.z[i], given[i].at, given[i].truth.value);
    });
  };
  all.push_back({"batch parts on the cut", "eps", bound_for<T>(16), on_cut});
  return all;
}

}  // namespace reference
