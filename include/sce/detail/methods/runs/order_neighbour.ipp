// The start of a run at an order that a double cannot hold, such as 0.3 + 29. The function there is
// that at the order's high part, plus a share of its change to the next double.
// Region: |v| < largest_secant_order.

struct order_neighbour {
  double order;
  double share;

  SCE_INLINE explicit order_neighbour(const dd& v)
      : order(from_bits(bits_of(v.hi) + ((v.lo > 0) == (v.hi > 0) ? 1 : ~std::uint64_t{0}))),
        share(v.lo / (order - v.hi)) {}
};
