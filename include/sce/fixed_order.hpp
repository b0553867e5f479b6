// One order at many arguments: prepared once, then const and thread-safe. See docs/arrays.md.
#pragma once

#include <sce/detail/hide_macros.hpp>

#include <sce/bessel_k.hpp>
#include <sce/detail/front/array_call.hpp>
#include <sce/detail/front/prepared.hpp>
#include <tuple>
#include <vector>

// A member in its three forms: for one x, for a range, and for a range in parallel.
#define SCE_DETAIL_MEMBER(name, q)                                   \
  [[nodiscard]] T name(T x) const { return single<quantity::q>(x); } \
  template <class Xs, class Out>                                     \
  void name(const Xs& xs, Out&& out) const {                         \
    array<quantity::q, false>(xs, out);                              \
  }                                                                  \
  template <class Xs, class Out>                                     \
  void name(parallel_t, const Xs& xs, Out&& out) const {             \
    array<quantity::q, true>(xs, out);                               \
  }

namespace sce {

// Orders up to 32 at 2^-21 <= x < 640 are read from tables. The general kernel answers elsewhere,
// so every order and argument is allowed, with the errors of the scalar functions.
template <class T, class Policy = boost::math::policies::policy<>>
class fixed_order {
  static_assert(detail::is_binary32_or_64<T>, "sce::fixed_order: T must be float or double");
  static_assert(!detail::is_series<detail::method_of<Policy>>,
                "sce::fixed_order: the series for one order is sce::matched_series");

  using quantity = detail::quantity;
  static constexpr detail::accuracy level = detail::accuracy_for<T, Policy>;

 public:
  explicit fixed_order(T v) : v_(v) {
    if constexpr (detail::has_kernels<T>) {
      if (!detail::is_finite(v) || !detail::kernels::can_prepare(quantity::value, v)) return;
      const bool with_matern = detail::kernels::can_prepare(quantity::matern, v);
      tables_.resize(with_matern ? 2 : 1);
      detail::kernels::prepare(quantity::value, level, v, {}, tables_.data());
      if (with_matern) detail::kernels::prepare(quantity::matern, level, v, {}, &tables_[1]);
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

  SCE_DETAIL_MEMBER(scaled, scaled)  // e^x K
  SCE_DETAIL_MEMBER(log, log)
  SCE_DETAIL_MEMBER(matern, matern)

  // The tables of these three are prepared at their first use.
  SCE_DETAIL_MEMBER(prime, prime)
  SCE_DETAIL_MEMBER(matern_complement, matern_complement)

  [[nodiscard]] gradient<T> matern_gradient(T x) const {
    if constexpr (detail::has_kernels<T>) {
      const auto* tables = reading<quantity::matern_gradient>().table;
      if (tables != nullptr && detail::in_table(x, *tables)) {
        const gradient<double> g = detail::kernels::matern_gradient_from(tables, v_, x);
        const auto value = static_cast<T>(g.value);
        if (detail::is_normal(value)) return {value, static_cast<T>(g.dv), static_cast<T>(g.dx)};
      }
    }
    return general<quantity::matern_gradient>(x);
  }
  template <class Xs, class Values, class Dvs, class Dxs>
  void matern_gradient(const Xs& xs, Values&& values, Dvs&& dvs, Dxs&& dxs) const {
    array<quantity::matern_gradient, false>(xs, values, dvs, dxs);
  }
  template <class Xs, class Values, class Dvs, class Dxs>
  void matern_gradient(parallel_t /*unused*/, const Xs& xs, Values&& values, Dvs&& dvs,
                       Dxs&& dxs) const {
    array<quantity::matern_gradient, true>(xs, values, dvs, dxs);
  }

 private:
  struct table_and_reader {
    const detail::kernels::order_table* table = nullptr;
    detail::kernels::table_reader reader = nullptr;
  };

  template <quantity Q>
  [[nodiscard]] table_and_reader reading() const {
    if constexpr (Q != quantity::prime && Q <= quantity::matern) {
      constexpr std::size_t index = Q == quantity::matern ? 1 : 0;
      if (index < tables_.size()) return {&tables_[index], readers_[static_cast<std::size_t>(Q)]};
    } else if constexpr (detail::has_kernels<T>) {
      const auto* prepared = std::get<detail::lazy_tables<Q>>(later_).get(level, v_);
      if (prepared != nullptr) return {prepared->tables, prepared->reader};
    }
    return {};
  }

  template <quantity Q>
  [[nodiscard]] T single(T x) const {
    if constexpr (detail::has_kernels<T>) {
      const auto [table, reader] = reading<Q>();
      if (table != nullptr && detail::in_table(x, *table)) {
        const auto k = static_cast<T>(reader(table, x));
        if (std::is_same_v<T, double> || detail::is_normal(k)) return k;
      }
    }
    return general<Q>(x);
  }

  template <quantity Q>
  [[nodiscard]] SCE_DETAIL_NOINLINE detail::answer_t<Q, T> general(T x) const {
    return detail::call_as<Q, T>(v_, x, Policy());
  }

  template <quantity Q, bool Parallel, class Xs, class... Out>
  void array(const Xs& xs, Out&... out) const {
    static_assert(std::is_same_v<detail::element_t<const Xs>, T> &&
                      (std::is_same_v<detail::element_t<Out>, T> && ...),
                  "sce::fixed_order<T>: both ranges must hold T");
    const Policy pol;
    detail::run_on_ranges<Q, Parallel>(pol, reading<Q>().table, v_, xs, out...);
  }

  T v_;
  std::array<detail::kernels::table_reader, detail::single_quantities> readers_{};
  // K's, then the Matern function's if it has one.
  std::vector<detail::kernels::order_table> tables_;
  std::tuple<detail::lazy_tables<quantity::prime>, detail::lazy_tables<quantity::matern_complement>,
             detail::lazy_tables<quantity::matern_gradient>>
      later_;
};

}  // namespace sce

#undef SCE_DETAIL_MEMBER

#include <sce/detail/restore_macros.hpp>
