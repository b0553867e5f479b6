// K is half the integral of exp(v t - x cosh t) over all t, so the derivatives of ln K are the
// means, variances and covariance of t and -cosh t under that weight. The midpoint rule gives them
// about a point near the peak, with the nodes at t and -t together and a node in each lane.
// Region: v < 32 and max(1, v / 2) < x < 48, where there are up to 32 nodes.

struct log_k_slopes {
  double dv;
  double dx;
  double dvv;
  double dvx;
  double dxx;
};

// 1 - e^-t, to its own precision.
template <class N>
SCE_INLINE N decay_from_one(const N& t) {
  const dd_of<N> power = exp_in_range(logarithm<N>::of(-t));
  return (1.0 - power.hi) - power.lo;
}

SCE_INLINE log_k_slopes moments_of_k(double v, double x) {
  const double r = std::sqrt(multiply_add(x, x, v * v));
  // This leaves 2^-48, and is so short that the nodes are exact.
  const double step = on_grid(1 / std::sqrt(multiply_add(r, 2.1, 19)), 0x1p-20);
  const double peak = v / std::sqrt(multiply_add(x, x, 0.25 * v * v));  // asinh(v / x), within 3%
  const double peak_excess = v * v / (x * (r + x));                     // cosh t - 1 there

  // The first and last nodes of a vector add up to the stride.
  pack t = first_nodes<true, pack>({}, step);
  pack root = rounded_exp(logarithm<pack>::of(t * 0.5));
  pack inverse_root = 1.0 / root;
  pack gap = decay_from_one(t * (2 * v));  // the share of the weight at t that -t lacks
  const pack root_ratio = root * reversed(root);
  const pack inverse_ratio = inverse_root * reversed(inverse_root);
  const pack gap_of_stride = multiply_add(1.0 - gap, reversed(gap), gap);

  std::array<pack, 6> sums = {0.0, 0.0, 0.0, 0.0, 0.0, 0.0};
  for (bool more = true; more;) {
    const pack along = t - peak;
    const pack across =
        multiply_add((root - inverse_root) * 0.5, root - inverse_root, -peak_excess);
    const pack exponent = multiply_add(along, v, across * -x);
    const pack weight = rounded_exp(logarithm<pack>::of(exponent));
    const pack both = weight * (2.0 - gap);
    const pack first = multiply_add(weight * gap, t, both * -peak);
    const pack mirrored = (1.0 - gap) * (t + peak) * (t + peak);
    sums = {sums[0] + both,
            sums[1] + first,
            multiply_add(both, across, sums[2]),
            multiply_add(weight, multiply_add(along, along, mirrored), sums[3]),
            multiply_add(first, across, sums[4]),
            multiply_add(both * across, across, sums[5])};
    more = first_lane(reversed(exponent)) > -39;
    t = t + step * lanes;
    // Without lanes there are too many steps for a product, whose errors would add up.
    root = has_lanes ? root * root_ratio : rounded_exp(logarithm<pack>::of(t * 0.5));
    inverse_root = has_lanes ? inverse_root * inverse_ratio : 1.0 / root;
    gap = multiply_add(1.0 - gap, gap_of_stride, gap);
  }
  const double inverse = 1 / lane_sum(sums[0]);
  const auto mean = [&](std::size_t k) SCE_LAMBDA { return lane_sum(sums[k]) * inverse; };
  const double along = mean(1);
  const double across = mean(2);
  return {peak + along, -1 - (peak_excess + across), mean(3) - along * along,
          along * across - mean(4), mean(5) - across * across};
}
