// A chunk with an order per element. The elements are sorted into groups that one method serves
// with one set of nodes. The groups are then computed in turn, so their branches are predicted.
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
  static constexpr std::size_t block = 256;

  HWY_INLINE explicit element_groups(const chunk<T>& at) : at_(at) { latest_.fill(none); }

  // Up to a block of elements.
  HWY_INLINE void add(std::size_t first, std::size_t count) {
    const kernels::array_job<T>& job = at_.job();
    alignas(64) std::array<std::uint64_t, block> keys;
    for (std::size_t i = 0; i < count; i += lanes) {
      const auto load = [&](const T* from) HWY_ATTR {
        return i + lanes <= count ? load_doubles(from + first + i)
                                  : load_doubles(from + first + i, count - i);
      };
      store_keys(job.orders != nullptr ? load(job.orders) : hn::Set(wide_tag(), job.order),
                 load(job.x), &keys[i]);
    }
    for (std::size_t i = 0; i < count; ++i) {
      // As arithmetic, since a branch here would be mispredicted half the time.
      // On the bits, so that a negative x is above every limit.
      const auto series = static_cast<std::size_t>(
          bits_of(job.x[first + i]) < bits_of(tables::small_argument_limits[keys[i] >> 32U]));
      const std::size_t group = static_cast<std::uint32_t>(keys[i]) & (series - 1);
      previous_[first + i] = std::exchange(latest_[group], static_cast<std::uint16_t>(first + i));
    }
  }

  HWY_INLINE void compute() {
    for (std::size_t group = 0; group < groups; ++group) {
      for (std::uint16_t next = latest_[group]; next != none;) next = compute_some(group, next);
    }
  }

 private:
  using plain = request_for<quantity::value>;

  // The trapezoid rule's groups are by column, in bands for the orders below 2, 4, 8, 16 and 32.
  static constexpr std::size_t series_group = 0;
  static constexpr std::size_t scalar_group = 1;
  static constexpr std::size_t debye_group = 2;
  static constexpr std::size_t band_length = 64;
  static constexpr std::size_t groups = 6 * band_length;

  static constexpr std::uint16_t none = kernels::chunk_length;

  // The group, unless x is below the series' limit; and in the upper half, the index of that limit.
  static HWY_INLINE void store_keys(vector order, vector x, std::uint64_t* keys) {
    const wide_tag d;
    const hn::RebindToUnsigned<wide_tag> du;
    const vector v = Q == quantity::matern ? order : hn::Abs(order);
    const vector lowest = hn::Set(d, power_of_two(tables::trapezoid_lowest_octave));
    auto by_lanes = hn::And(hn::And(v > hn::Zero(d), v < hn::Set(d, 32.0)),
                            hn::And(x >= lowest, x < hn::Set(d, 48.0)));
    if constexpr (Q == quantity::value) {  // small integers and half-integers have quicker kernels
      const vector fraction = v - hn::Floor(v);
      const auto half_integer = hn::And(fraction == hn::Set(d, 0.5), v < hn::Set(d, 6.0));
      const auto integer = hn::And(fraction == hn::Zero(d), v < hn::Set(d, 21.0));
      by_lanes = hn::AndNot(hn::Or(half_integer, integer), by_lanes);
    }
    const auto column =
        hn::ShiftRight<fraction_bits - 1>(hn::BitCast(du, x) - hn::BitCast(du, lowest));
    const auto band = hn::ShiftRight<fraction_bits>(hn::BitCast(du, hn::Max(v, hn::Set(d, 1.0))) -
                                                    hn::Set(du, bits_of(0.5)));
    const auto bucket = hn::BitCast(du, hn::Floor(v * hn::Set(d, tables::small_argument_buckets)) +
                                            hn::Set(d, round_to_integer));
    const auto key = hn::ShiftLeft<32>(bucket) + hn::ShiftLeft<6>(band) + column;
    // The Matern function has a formula of its own from order 48 on.
    const auto moderate =
        hn::And(hn::And(v > hn::Zero(d), v < hn::Set(d, Q == quantity::matern ? 48.0 : 2048.0)),
                hn::And(x >= lowest, x < hn::Set(d, 2048.0)));
    const auto by_debye = hn::And(moderate, hn::Or(v >= hn::Set(d, 32.0), x >= hn::Set(d, 48.0)));
    const auto other = hn::IfThenElse(hn::RebindMask(du, by_debye), hn::Set(du, debye_group),
                                      hn::Set(du, scalar_group));
    hn::Store(hn::IfThenElse(hn::RebindMask(du, by_lanes), key, other), du, keys);
  }

  // ln K is convex in the order, so the chord between the band's first and last ceilings is above
  // it.
  static HWY_INLINE lane_words trapezoid_group(std::size_t band, vector v, vector x) {
    const wide_tag d;
    const double last = (1 << band) - 1;
    const double first = band == 1 ? 0 : (last + 1) / 2;
    const tables::trapezoid_cell& top = trapezoid_cell_of<plain>(last, hn::GetLane(x));
    const double bottom = trapezoid_cell_of<plain>(first, hn::GetLane(x)).ceiling;
    const vector above = hn::Max(v - hn::Set(d, first + 1), hn::Zero(d));
    const vector ceiling = hn::MulAdd(above, hn::Set(d, (top.ceiling - bottom) / (last - first)),
                                      hn::Set(d, bottom + 1 + exponent_bias));
    const auto bits =
        hn::BitCast(hn::RebindToUnsigned<wide_tag>(), ceiling + hn::Set(d, round_to_integer));
    return trapezoid_lanes(v, x, hn::BitCast(d, hn::ShiftLeft<fraction_bits>(bits)), top);
  }

  // Several vectors are gathered at once, since a vector load right after its stores would stall.
  // Returns the first member that is left.
  HWY_NOINLINE HWY_FLATTEN std::uint16_t compute_some(std::size_t group, std::uint16_t next) {
    constexpr std::size_t most = 64;
    std::array<std::uint16_t, most> members;
    alignas(64) std::array<double, most> v;
    alignas(64) std::array<double, most> x;
    std::size_t count = 0;
    for (; count < most && next != none; ++count, next = previous_[next]) {
      members[count] = next;
      v[count] = at_.order(next);
      x[count] = at_.job().x[next];
    }
    if (group == scalar_group) {
      for (std::size_t i = 0; i < count; ++i) at_.put_scalar(members[i]);
      return next;
    }
    for (std::size_t i = count; i % lanes != 0; ++i) {
      v[i] = v[0];
      x[i] = x[0];
    }
    for (std::size_t i = 0; i < count; i += lanes) {
      compute_vector(group, &members[i], &v[i], &x[i], std::min(lanes, count - i));
    }
    return next;
  }

  HWY_INLINE void compute_vector(std::size_t group, const std::uint16_t* members, const double* v,
                                 const double* x, std::size_t count) {
    const wide_tag d;
    alignas(64) std::array<double, lanes> hi;
    alignas(64) std::array<double, lanes> lo;
    const vector orders = hn::Abs(hn::Load(d, v));
    const vector arguments = hn::Load(d, x);
    const lane_words k = group == series_group ? small_argument_lanes(orders, arguments)
                         : group == debye_group
                             ? debye_lanes(orders, arguments)
                             : trapezoid_group(group / band_length, orders, arguments);
    // Where the lanes give a number at all, it is a normal double.
    if (Q == quantity::value && std::is_same_v<T, double> && hn::AllFalse(d, hn::IsNaN(k.hi))) {
      hn::Store(k.hi + k.lo, d, hi.data());
      HWY_UNROLL(8)
      for (std::size_t i = 0; i < count; ++i) at_.job().out[members[i]] = static_cast<T>(hi[i]);
      return;
    }
    hn::Store(k.hi, d, hi.data());
    hn::Store(k.lo, d, lo.data());
    for (std::size_t i = 0; i < count; ++i) {
      if (std::isnan(hi[i])) {
        at_.put_scalar(members[i]);
        continue;
      }
      real_parts parts;
      parts.value = {hi[i], lo[i]};
      parts.has_log_scale = Q == quantity::scaled;
      parts.log_scale = word(Q == quantity::scaled ? x[i] : 0.0);
      using finish = std::conditional_t<Q == quantity::matern, finish_matern, finish_real<Q>>;
      at_.put(members[i], finish()(parts, v[i], x[i]));
    }
  }

  const chunk<T> at_;
  // Each group is a list, from its latest member back.
  std::array<std::uint16_t, groups> latest_;
  std::array<std::uint16_t, kernels::chunk_length> previous_;
};

template <quantity Q, class T>
HWY_NOINLINE HWY_FLATTEN void chunk_by_element(const chunk<T>& at, std::size_t count) {
  // The lanes do not carry the derivative, and one lane gains nothing.
  if constexpr (Q == quantity::prime || lanes == 1) {
    for (std::size_t i = 0; i < count; ++i) at.put_scalar(i);
  } else {
    element_groups<Q, T> groups(at);
    constexpr std::size_t block = element_groups<Q, T>::block;
    for (std::size_t i = 0; i < count; i += block) groups.add(i, std::min(block, count - i));
    groups.compute();
  }
}

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
