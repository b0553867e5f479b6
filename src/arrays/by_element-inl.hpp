// A chunk with an order per element. The elements are sorted, as they come, into groups that one
// method serves with one set of nodes, and a group is computed when it fills a vector.
#if defined(SCE_ARRAYS_BY_ELEMENT_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_ARRAYS_BY_ELEMENT_INL
#undef SCE_ARRAYS_BY_ELEMENT_INL
#else
#define SCE_ARRAYS_BY_ELEMENT_INL
#endif

#include "arrays/across_lanes-inl.hpp"
#include "arrays/output-inl.hpp"
#include "real/functions-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

template <quantity Q, class T>
class element_groups {
 public:
  HWY_INLINE explicit element_groups(const chunk<T>& at) : at_(at) {}

  HWY_INLINE void add(std::size_t i) {
    const double v = at_.order(i);
    const double x = at_.job().x[i];
    if (Q == quantity::value && is_multiple_of_half(v) &&
        (k01_applies(twice(v), x) || half_integer_applies(twice(v), x))) {
      return at_.put_scalar(i);
    }
    const std::size_t group = group_of(v, x);
    const std::size_t size = sizes_[group];
    members_[group][size] = static_cast<std::uint16_t>(i);
    sizes_[group] = static_cast<std::uint8_t>((size + 1) % lanes);
    if (size + 1 == lanes) compute(group, lanes);
  }

  HWY_INLINE void flush() {
    for (std::size_t group = 0; group < groups; ++group) {
      if (sizes_[group] > 0) compute(group, sizes_[group]);
    }
  }

 private:
  using plain = request_for<quantity::value>;

  // The trapezoid rule's groups are by column, for the orders below 4, 8, 16 and 32.
  static constexpr std::size_t columns = tables::trapezoid_columns;
  static constexpr std::size_t series_group = 4 * columns;
  static constexpr std::size_t scalar_group = series_group + 1;
  static constexpr std::size_t groups = scalar_group + 1;

  // As arithmetic, since a branch here would be mispredicted half the time.
  static HWY_INLINE std::size_t group_of(double order, double x) {
    const double v = Q == quantity::matern ? order : std::abs(order);
    const std::uint64_t column = trapezoid_column(x);
    // On the bits, which also refuses NaN and, for the Matern function, an order that is not positive.
    const auto in_table = static_cast<std::size_t>(bits_of(v) - 1 < bits_of(32.0) - 1) &
                          static_cast<std::size_t>(column < columns);
    const auto bucket = static_cast<std::size_t>(static_cast<std::int64_t>(
        from_bits(bits_of(v) * in_table) * tables::small_argument_buckets));
    constexpr std::array<std::uint8_t, 8> band_starts = {0, columns, 2 * columns, 2 * columns, 3 * columns, 3 * columns, 3 * columns, 3 * columns};
    const std::size_t trapezoid_group = band_starts[bucket / (std::size_t{4} * tables::small_argument_buckets)] + column;
    const auto series = static_cast<std::size_t>(x < tables::small_argument_limits[bucket]);
    const std::size_t lane_group = trapezoid_group + series * (series_group - trapezoid_group);
    return scalar_group + in_table * (lane_group - scalar_group);
  }

  HWY_NOINLINE HWY_FLATTEN void compute(std::size_t group, std::size_t count) const {
    const auto& members = members_[group];
    if (group == scalar_group) {
      for (std::size_t i = 0; i < count; ++i) at_.put_scalar(members[i]);
      return;
    }
    const wide_tag d;
    alignas(64) std::array<std::array<double, lanes>, 5> columns_of;  // NOLINT(*-member-init)
    auto& [v, x, offset, hi, lo] = columns_of;
    for (std::size_t i = 0; i < lanes; ++i) {
      const std::size_t member = members[std::min(i, count - 1)];
      v[i] = std::abs(at_.order(member));
      x[i] = at_.job().x[member];
    }
    lane_words k;
    if (group == series_group) {
      k = small_argument_lanes(hn::Load(d, v.data()), hn::Load(d, x.data()));
    } else {
      for (std::size_t i = 0; i < lanes; ++i) offset[i] = power_of_two(trapezoid_cell_of<plain>(v[i], x[i]).ceiling);
      const double top_order = (4 << (group / columns)) - 1;
      k = trapezoid_lanes(hn::Load(d, v.data()), hn::Load(d, x.data()), hn::Load(d, offset.data()),
                          trapezoid_cell_of<plain>(top_order, x[0]));
    }
    hn::Store(k.hi, d, hi.data());
    hn::Store(k.lo, d, lo.data());
    for (std::size_t i = 0; i < count; ++i) {
      real_parts parts;
      parts.value = {hi[i], lo[i]};
      parts.has_log_scale = Q == quantity::scaled;
      parts.log_scale = word(Q == quantity::scaled ? x[i] : 0.0);
      using finish = std::conditional_t<Q == quantity::matern, finish_matern, finish_real<Q>>;
      at_.put(members[i], finish()(parts, v[i], x[i]));
    }
  }

  const chunk<T> at_;
  std::array<std::uint8_t, groups> sizes_{};
  std::array<std::array<std::uint16_t, lanes>, groups> members_{};
};

template <quantity Q, class T>
HWY_NOINLINE HWY_FLATTEN void chunk_by_element(const chunk<T>& at, std::size_t count) {
  // The lanes do not carry the derivative, and one lane gains nothing.
  if constexpr (Q == quantity::prime || lanes == 1) {
    for (std::size_t i = 0; i < count; ++i) at.put_scalar(i);
  } else {
    element_groups<Q, T> groups(at);
    for (std::size_t i = 0; i < count; ++i) groups.add(i);
    groups.flush();
  }
}

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
