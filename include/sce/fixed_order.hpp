// One order at many arguments: prepared once, then const and thread-safe. See docs/arrays.md.
#pragma once

#include <sce/detail/hide_macros.hpp>

#include <sce/bessel_k.hpp>
#include <sce/detail/front/array_call.hpp>
#include <vector>

namespace sce {

// Orders up to 32 at 2^-21 <= x < 640 are read from tables. The general kernel answers elsewhere,
// so every order and argument is allowed, with the errors of the scalar functions.
template <class T, class Policy = boost::math::policies::policy<>>
class fixed_order {
  static_assert(detail::is_binary32_or_64<T>, "sce::fixed_order: T must be float or double");
  static_assert(!detail::is_series<detail::method_of<Policy>>,
                "sce::fixed_order: the series for one order is sce::matched_series");

  using quantity = detail::quantity;

 public:
  explicit fixed_order(T v) : v_(v) {
    if constexpr (detail::has_kernels<T>) {
      if (!detail::is_finite(v) || !detail::kernels::can_prepare(quantity::value, v)) return;
      const bool with_matern = detail::kernels::can_prepare(quantity::matern, v);
      tables_.resize(with_matern ? 2 : 1);
      constexpr auto level = detail::accuracy_for<T, Policy>;
      detail::kernels::prepare(quantity::value, level, v, tables_[0]);
      if (with_matern) detail::kernels::prepare(quantity::matern, level, v, tables_[1]);
      for (const quantity q :
           {quantity::value, quantity::scaled, quantity::log, quantity::matern}) {
        readers_[static_cast<std::size_t>(q)] = detail::kernels::reader_for(q, tables_[0]);
      }
    }
  }

  [[nodiscard]] T order() const { return v_; }

  // K.
  T operator()(T x) const { return single<quantity::value>(x); }
  template <class Xs, class Out>
  void operator()(const Xs& xs, Out&& out) const {
    array<quantity::value, false>(xs, out);
  }
  template <class Xs, class Out>
  void operator()(parallel_t /*unused*/, const Xs& xs, Out&& out) const {
    array<quantity::value, true>(xs, out);
  }

  // e^x K.
  [[nodiscard]] T scaled(T x) const { return single<quantity::scaled>(x); }
  template <class Xs, class Out>
  void scaled(const Xs& xs, Out&& out) const {
    array<quantity::scaled, false>(xs, out);
  }
  template <class Xs, class Out>
  void scaled(parallel_t /*unused*/, const Xs& xs, Out&& out) const {
    array<quantity::scaled, true>(xs, out);
  }

  // ln K.
  [[nodiscard]] T log(T x) const { return single<quantity::log>(x); }
  template <class Xs, class Out>
  void log(const Xs& xs, Out&& out) const {
    array<quantity::log, false>(xs, out);
  }
  template <class Xs, class Out>
  void log(parallel_t /*unused*/, const Xs& xs, Out&& out) const {
    array<quantity::log, true>(xs, out);
  }

  // The Matern correlation.
  [[nodiscard]] T matern(T x) const { return single<quantity::matern>(x); }
  template <class Xs, class Out>
  void matern(const Xs& xs, Out&& out) const {
    array<quantity::matern, false>(xs, out);
  }
  template <class Xs, class Out>
  void matern(parallel_t /*unused*/, const Xs& xs, Out&& out) const {
    array<quantity::matern, true>(xs, out);
  }

 private:
  template <quantity Q>
  [[nodiscard]] const detail::kernels::order_table* table() const {
    constexpr std::size_t index = Q == quantity::matern ? 1 : 0;
    return index < tables_.size() ? &tables_[index] : nullptr;
  }

  template <quantity Q>
  [[nodiscard]] T single(T x) const {
    if constexpr (detail::has_kernels<T>) {
      if (table<Q>() != nullptr && detail::in_table(x)) {
        const auto k = static_cast<T>(readers_[static_cast<std::size_t>(Q)](table<Q>(), x));
        if (std::is_same_v<T, double> || detail::is_normal(k)) return k;
      }
    }
    return general<Q>(x);
  }

  template <quantity Q>
  [[nodiscard]] SCE_DETAIL_NOINLINE T general(T x) const {
    return detail::call_as<Q, T>(v_, x, Policy());
  }

  template <quantity Q, bool Parallel, class Xs, class Out>
  void array(const Xs& xs, Out& out) const {
    static_assert(
        std::is_same_v<detail::element_t<const Xs>, T> && std::is_same_v<detail::element_t<Out>, T>,
        "sce::fixed_order<T>: both ranges must hold T");
    const Policy pol;
    detail::checked_array_call<Q>(v_, xs, out, pol).template run<Parallel>(table<Q>());
  }

  T v_;
  std::array<detail::kernels::table_reader, detail::quantity_count> readers_{};
  // K's, then the Matern function's if it has one.
  std::vector<detail::kernels::order_table> tables_;
};

}  // namespace sce

#include <sce/detail/restore_macros.hpp>
