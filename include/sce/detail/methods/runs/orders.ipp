// The order at which a run starts, which a double may not hold, as with 0.3 + 29.

// |v + tail|. The maps do not take -0.
SCE_INLINE dd size_of_order(double v, double tail) { return {std::abs(v), v < 0 ? -tail : tail}; }

// A function at such an order is that at the order's high part, plus a share of its change to the
// next double. That holds for |v| < largest_secant_order.
struct order_neighbour {
  double order;
  double share;

  SCE_INLINE explicit order_neighbour(const dd& v)
      : order(from_bits(bits_of(v.hi) + ((v.lo > 0) == (v.hi > 0) ? 1 : ~std::uint64_t{0}))),
        share(v.lo / (order - v.hi)) {}
};
