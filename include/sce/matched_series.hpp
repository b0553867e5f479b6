// Steinbock and Katzav's self-consistent expansion K^(M) for one order, with its inner quantities.
// It is an approximation: see error_bound() and docs/series.md.
#pragma once

#include <sce/detail/hide_macros.hpp>

#include <sce/detail/paper/guarded.hpp>
#include <sce/version.hpp>

namespace sce {

// Asks for the paper's Pade approximant of z1 in place of the matched value; M = 2 only.
struct pade_t {};
inline constexpr pade_t pade{};

// The member functions take a real z, or a complex one with Re z >= 0. They are const and may be
// called from any thread. Errors go to the policy; under a quiet one, a bad order makes them NaN.
// They are always inlined, for the reason in detail/target_namespace.hpp.
template <class T, int M, class Policy = boost::math::policies::policy<>>
class matched_series {
  using W = detail::series_working_t<T>;

  template <class Z>
  using result = std::conditional_t<
      detail::is_complex<detail::promoted_t<Z>>,
      std::conditional_t<std::is_floating_point_v<T>, std::complex<T>, detail::promoted_t<Z>>, T>;

  using K = detail::functions::cyl_bessel_k;

 public:
  static constexpr int order = series<M>::order;

  // A negative order counts as its absolute value.
  SCE_DETAIL_INLINE explicit matched_series(const T& alpha) : alpha_(alpha) {
    prepare([](const W& a) { return detail::match<order>(a, iterations()); });
  }

  SCE_DETAIL_INLINE matched_series(const T& alpha, pade_t /*unused*/) : alpha_(alpha) {
    static_assert(M == 2, "sce: the paper's Pade approximant is for M = 2");
    prepare([](const W& a) { return detail::pade_matching(a, iterations()); });
    if (!matching_) return;
    mismatch_ = detail::in_private_state([&] {
      const W defect =
          detail::matching_defect<2>(*matching_, detail::stirling_ratio(matching_->alpha));
      return std::abs(std::expm1(detail::as_double(defect)));
    });
  }

  template <class Z>
  SCE_DETAIL_INLINE result<Z> operator()(const Z& argument) const {
    return at<Z>(argument, [&](const auto& z) {
      if (!detail::is_regular_point(alpha_, z))
        return detail::evaluate<K>(from(), alpha_, z, Policy());
      const auto k = detail::series_in_safe_state(
          matching_->alpha, z, [&] { return detail::upper_series<K, M, Policy>(matching_, z); });
      return detail::checked_series<K>(from(), k, alpha_, z, Policy());
    });
  }

  [[nodiscard]] SCE_DETAIL_INLINE T z1() const {
    return matching_ ? static_cast<T>(-matching_->w) : detail::not_a_number<T>();
  }

  [[nodiscard]] SCE_DETAIL_INLINE T sigma0_squared() const {
    return matching_ ? static_cast<T>(matching_->sigma0_squared()) : detail::not_a_number<T>();
  }

  template <class Z>
  [[nodiscard]] SCE_DETAIL_INLINE result<Z> sigma_squared(const Z& argument) const {
    return at<Z>(argument, [&](const auto& z) {
      using Number = std::decay_t<decltype(z)>;
      if (!detail::is_regular_point(alpha_, z)) {
        return Number(detail::is_finite(z) ? sigma0_squared() : T(0));
      }
      const auto s = detail::series_in_safe_state(matching_->alpha, z, [&] {
        return detail::width_at(*matching_, detail::converted<W>(detail::mirrored_as(z, z)),
                                iterations());
      });
      return s ? detail::mirrored_as(detail::converted<T>(*s), z)
               : detail::report_not_converged<K>(from(), alpha_, z, Policy());
    });
  }

  // A measured bound on |K^(M) / K - 1|; infinite where the series is not defined.
  template <class Z>
  [[nodiscard]] SCE_DETAIL_INLINE T error_bound(const Z& argument) const {
    const auto z = detail::components<result<Z>>::of(argument);
    if (!matching_ || !detail::is_regular_point(alpha_, z) || detail::real_part(z) < 0) {
      return detail::infinity<T>();
    }
    return detail::series_in_safe_state(matching_->alpha, z, [&] {
      const double bound = detail::series_error_bound<M, T>(
          matching_->alpha, detail::converted<W>(detail::mirrored_as(z, z)));
      // A z1 that is off moves the error in the middle of the range about as much as at 0.
      return static_cast<T>(mismatch_ == 0 ? bound : 2 * (bound + mismatch_));
    });
  }

 private:
  static std::uint64_t iterations() { return detail::bmp::get_max_root_iterations<Policy>(); }
  static detail::caller from() { return {"sce::matched_series<%1%>"}; }

  template <class Match>
  SCE_DETAIL_INLINE void prepare(const Match& match) {
    if (detail::is_nan(alpha_)) return;
    if (alpha_ == 0 || !detail::is_finite(alpha_)) {
      detail::report_domain_error(from().template at<K>(alpha_, T(0)),
                                  "The matching needs a finite order other than 0", alpha_,
                                  Policy());
      return;
    }
    matching_ = detail::in_private_state([&] { return match(detail::without_sign(W(alpha_))); });
    if (!matching_) detail::report_not_converged<K>(from(), alpha_, T(0), Policy());
  }

  // function(z) in the caller's type, once NaN and the left half-plane are out of the way.
  template <class Z, class Function>
  [[nodiscard]] SCE_DETAIL_INLINE result<Z> at(const Z& argument, const Function& function) const {
    using traits = detail::components<result<Z>>;
    const auto z = traits::of(argument);
    const auto failed = [](const T& x) {
      return traits::packed(detail::filled_with<typename traits::type>(x));
    };
    if (!matching_ || detail::is_nan(z)) return failed(detail::not_a_number<T>());
    if (detail::real_part(z) < 0) {
      return failed(detail::report_domain_error(from().template at<K>(alpha_, z),
                                                detail::series_undefined, detail::real_part(z),
                                                Policy()));
    }
    return traits::packed(function(z));
  }

  T alpha_;
  std::optional<detail::matching<W>> matching_;
  double mismatch_ = 0;  // the relative error at z = 0 that Pade's z1 leaves
};

}  // namespace sce

#include <sce/detail/restore_macros.hpp>
