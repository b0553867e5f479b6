// The operations that a kernel may use on its number type N, here for one double. Vector lanes have
// the same ones. So that both can run one source, select() stands in for a branch, and any() or
// all() turns a comparison into a bool.

using detail::bits_of;
using detail::from_bits;
using detail::power_of_two;
using std::abs;
using std::floor;
using std::sqrt;

template <class N>
inline constexpr bool is_lanes = false;

SCE_INLINE bool any(bool condition) { return condition; }
SCE_INLINE bool all(bool condition) { return condition; }
SCE_INLINE std::uint64_t lane_bits(bool condition) { return condition ? 1 : 0; }
SCE_INLINE double select(bool condition, double a, double b) { return condition ? a : b; }
SCE_INLINE std::uint64_t select(bool condition, std::uint64_t a, std::uint64_t b) {
  return condition ? a : b;
}
SCE_INLINE double min(double a, double b) { return b < a ? b : a; }
SCE_INLINE std::int64_t min(std::int64_t a, std::int64_t b) { return b < a ? b : a; }
SCE_INLINE double max(double a, double b) { return a < b ? b : a; }
SCE_INLINE double first_lane(double x) { return x; }
SCE_INLINE std::uint64_t first_lane(std::uint64_t x) { return x; }
SCE_INLINE double reversed(double x) { return x; }

// low <= x < high, for limits that are not negative. On the bits it takes one comparison.
SCE_INLINE bool within(double x, double low, double high) {
  return bits_of(x) - bits_of(low) < bits_of(high) - bits_of(low);
}

// For 0 <= x < 2^51.
SCE_INLINE std::uint64_t whole_part(double x) {
  return static_cast<std::uint64_t>(static_cast<std::int64_t>(x));
}

template <class T>
SCE_INLINE T look_up(const T* table, std::uint64_t index) {
  return table[index];
}

// a b + c, where the rounding of the product does no harm.
SCE_INLINE double multiply_add(double a, double b, double c) {
  return has_fma ? std::fma(a, b, c) : a * b + c;
}

// A product whose rounding error is accounted for, and which must not be fused into a later sum.
// The library's own flags see to that.
#ifndef SCE_ON_DEVICE
SCE_INLINE double unfused(double product) {
  if constexpr (home != kernel_home::library) SCE_DETAIL_HIDE(product);
  return product;
}
#endif

// Without FMA an exact product is too long to inline.
template <class T>
SCE_OUTLINE SCE_DETAIL_FLATTEN T split_product_error(T a, T b, T product) {
  return split_products::product_error(a, b, product);
}
template <class T>
SCE_OUTLINE SCE_DETAIL_FLATTEN T split_multiply_add(T a, T b, T c) {
  return (double_double<T>::exact_product(a, b) + c).hi;
}

// a b + c, a b - c and c - a b, where the product must be exact.
SCE_INLINE double fused(double a, double b, double c) {
#if SCE_HAS_FMA
  return std::fma(a, b, c);
#else
  return split_multiply_add(a, b, c);
#endif
}
SCE_INLINE double fused_difference(double a, double b, double c) { return fused(a, b, -c); }
SCE_INLINE double fused_remainder(double a, double b, double c) { return fused(-a, b, c); }

// The sum of lane k times x^k.
SCE_INLINE double lanes_polynomial(double c, double /*x*/) { return c; }

// The sums of the lanes of two numbers, which share their steps.
SCE_INLINE std::array<double, 2> lane_sums(double a, double b) { return {a, b}; }
SCE_INLINE double lane_sum(double x) { return x; }
SCE_INLINE double least_lane(double x) { return x; }

template <class T>
SCE_INLINE void store(double x, T* to) {
  *to = static_cast<T>(x);
}
SCE_INLINE void store(std::uint64_t x, std::uint64_t* to) { *to = x; }

// Leaves the other elements untouched.
template <class T>
SCE_INLINE void store_where(bool wanted, double x, T* to) {
  if (wanted) store(x, to);
}

template <class N>
inline constexpr std::size_t lanes_in = sizeof(N) / sizeof(double);

template <class N>
class table_row;
