// One order at many arguments: prepared once, then const and thread-safe. See docs/arrays.md.
#pragma once

#include <sce/detail/hide_macros.hpp>

#include <sce/bessel_k.hpp>
#include <sce/detail/front/array_call.hpp>
#include <sce/detail/front/prepared.hpp>
#include <tuple>
#include <vector>

// A member in its three forms: for one x, for a range, and for a range in parallel. The public
// members are always inlined, for the reason in detail/target_namespace.hpp.
#define SCE_DETAIL_MEMBER(name, function)                                                          \
  [[nodiscard]] SCE_DETAIL_INLINE T name(T x) const { return at<detail::functions::function>(x); } \
  template <class Xs, class Out>                                                                   \
  SCE_DETAIL_INLINE void name(const Xs& xs, Out&& out) const {                                     \
    array<detail::functions::function, false>(xs, out);                                            \
  }                                                                                                \
  template <class Xs, class Out>                                                                   \
  SCE_DETAIL_INLINE void name(parallel_t, const Xs& xs, Out&& out) const {                         \
    array<detail::functions::function, true>(xs, out);                                             \
  }

namespace sce {

// Orders up to 32 at 2^-21 <= x < 640 are read from tables. The general kernel answers elsewhere,
// so every order and argument is allowed, with the errors of the scalar functions.
template <class T, class Policy = boost::math::policies::policy<>>
class fixed_order {
  static_assert(detail::is_binary32_or_64<T>, "sce::fixed_order: T must be float or double");
  static_assert(!detail::is_series<detail::method_of<Policy>>,
                "sce::fixed_order: the series for one order is sce::matched_series");

  using K = detail::functions::cyl_bessel_k;
  using Matern = detail::functions::matern;
  using Gradient = detail::functions::matern_gradient;
  static constexpr detail::precision level = detail::precision_for<T, Policy>;

 public:
  SCE_DETAIL_INLINE explicit fixed_order(T v) : v_(v) {
    if constexpr (detail::is_linked) {
      if (!detail::is_finite(v) || !K::can_prepare(v)) return;
      tables_.resize(Matern::can_prepare(v) ? 2 : 1);
      detail::kernels::prepare(compiled<K>(), level, v, {}, tables_.data());
      if (tables_.size() > 1) detail::kernels::derive(compiled<Matern>(), tables_[0], tables_[1]);
      std::apply([this](auto&... each) { (each.choose(tables_[0]), ...); }, readers_);
    }
  }

  [[nodiscard]] SCE_DETAIL_INLINE T order() const { return v_; }

  // K.
  SCE_DETAIL_INLINE T operator()(T x) const { return at<K>(x); }
  template <class Xs, class Out>
  SCE_DETAIL_INLINE void operator()(const Xs& xs, Out&& out) const {
    array<K, false>(xs, out);
  }
  template <class Xs, class Out>
  SCE_DETAIL_INLINE void operator()(parallel_t /*unused*/, const Xs& xs, Out&& out) const {
    array<K, true>(xs, out);
  }

  SCE_DETAIL_MEMBER(scaled, cyl_bessel_k_scaled)  // e^x K
  SCE_DETAIL_MEMBER(log, log_cyl_bessel_k)
  SCE_DETAIL_MEMBER(matern, matern)

  // The tables of these three are prepared at their first use.
  SCE_DETAIL_MEMBER(prime, cyl_bessel_k_prime)
  SCE_DETAIL_MEMBER(matern_complement, matern_complement)

  [[nodiscard]] SCE_DETAIL_INLINE gradient<T> matern_gradient(T x) const {
    if constexpr (detail::is_linked) {
      const auto [tables, reader] = reading<Gradient>();
      if (tables != nullptr && detail::in_table(x, *tables)) {
        const gradient<T> g = detail::narrowed_answer<Gradient, T>(reader(tables, x));
        if (detail::is_normal(g.value)) return g;
      }
    }
    return general<Gradient>(x);
  }
  template <class Xs, class Values, class Dvs, class Dxs>
  SCE_DETAIL_INLINE void matern_gradient(const Xs& xs, Values&& values, Dvs&& dvs,
                                         Dxs&& dxs) const {
    array<Gradient, false>(xs, values, dvs, dxs);
  }
  template <class Xs, class Values, class Dvs, class Dxs>
  SCE_DETAIL_INLINE void matern_gradient(parallel_t /*unused*/, const Xs& xs, Values&& values,
                                         Dvs&& dvs, Dxs&& dxs) const {
    array<Gradient, true>(xs, values, dvs, dxs);
  }

 private:
  template <class Function>
  static const detail::kernels::array_kernels& compiled() {
    return detail::kernels::array_entry<Function, false>::chosen();
  }

  template <class Function>
  struct table_and_reader {
    const detail::kernels::order_table* table = nullptr;
    detail::kernels::table_reader<Function::outputs> reader = nullptr;
  };

  // Of a function whose table the constructor prepares.
  template <class Function>
  struct kept_reader {
    detail::kernels::table_reader<1> read = nullptr;
    void choose(const detail::kernels::order_table& table) {
      read = detail::kernels::reader_for<1>(compiled<Function>(), table);
    }
  };

  template <class Function>
  [[nodiscard]] table_and_reader<Function> reading() const {
    using Table = typename Function::table;
    if constexpr (Function::outputs == 1 &&
                  (std::is_same_v<Table, K> || std::is_same_v<Table, Matern>)) {
      constexpr std::size_t index = std::is_same_v<Table, K> ? 0 : 1;
      if (index < tables_.size())
        return {&tables_[index], std::get<kept_reader<Function>>(readers_).read};
    } else if constexpr (detail::is_linked) {
      const auto* prepared = std::get<detail::lazy_tables<Function>>(later_).get(level, v_);
      if (prepared != nullptr) return {prepared->tables, prepared->reader};
    }
    return {};
  }

  template <class Function>
  [[nodiscard]] T at(T x) const {
    if constexpr (detail::is_linked) {
      const auto [table, reader] = reading<Function>();
      if (table != nullptr && detail::in_table(x, *table)) {
        const auto k = static_cast<T>(reader(table, x));
        if (std::is_same_v<T, double> || detail::is_normal(k)) return k;
      }
    }
    return general<Function>(x);
  }

  template <class Function>
  [[nodiscard]] SCE_DETAIL_NOINLINE detail::answer_t<Function, T> general(T x) const {
    return detail::call_as<Function, T>(v_, x, Policy());
  }

  template <class Function, bool Parallel, class Xs, class... Out>
  void array(const Xs& xs, Out&... out) const {
    static_assert(std::is_same_v<detail::element_t<const Xs>, T> &&
                      (std::is_same_v<detail::element_t<Out>, T> && ...),
                  "sce::fixed_order<T>: both ranges must hold T");
    const Policy pol;
    detail::run_on_ranges<Function, Parallel>(pol, reading<Function>().table, v_, xs, out...);
  }

  T v_;
  std::tuple<kept_reader<K>, kept_reader<detail::functions::cyl_bessel_k_scaled>,
             kept_reader<detail::functions::log_cyl_bessel_k>, kept_reader<Matern>>
      readers_;
  // K's, then the Matern function's if it has one.
  std::vector<detail::kernels::order_table> tables_;
  std::tuple<detail::lazy_tables<detail::functions::cyl_bessel_k_prime>,
             detail::lazy_tables<detail::functions::matern_complement>,
             detail::lazy_tables<Gradient>>
      later_;
};

}  // namespace sce

#undef SCE_DETAIL_MEMBER

#include <sce/detail/restore_macros.hpp>
