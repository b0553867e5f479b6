// K by a rational form of Hankel's expansion (DLMF 10.40.2), which unlike that converges down to
// |z| = 1/2: e^z K_a(z) = sqrt(pi / (2 z)) (1 + (a^2 - 1/4) sum_j c_j(a^2) / (z + t_j)) for 0 <= a
// <= 1, a rational fit whose poles -t_j are fixed, and whose residues c_j are polynomials. The
// recurrence then raises the order. One call fills the lanes with the poles.
// Region: pole_sum_region.
// Error:  at most 4 eps; worst seen at v = 0.10895942758215998,
//         z = -0.03742844493226398 + 2.2760396643369902 i.
// Tables: tools/tables/poles.py.

// sqrt(pi / (2 z)) from real roots, in which nothing cancels for Re z >= 0.
template <class N>
SCE_INLINE cartesian<N> complex_hankel_prefactor(const cartesian<N>& z) {
  const N square = multiply_add(z.re, z.re, z.im * z.im);
  const N sum = sqrt(square) + z.re;
  const N factor = sqrt((tables::half_pi[0] / 2) / square / sum);
  return {factor * sum, -factor * z.im};
}

template <bool Full>
struct pole_set {
  static constexpr const auto& positions = tables::pole_positions;
  static constexpr const auto& residues = tables::pole_residues;
};
template <>
struct pole_set<false> {
  static constexpr const auto& positions = tables::single_pole_positions;
  static constexpr const auto& residues = tables::single_pole_residues;
};

// The brackets less 1, at the order a and, if asked, at 1 - a.
template <class N, bool Full>
class pole_sums {
  using set = pole_set<Full>;
  static constexpr std::size_t poles = std::size(set::positions);
  static constexpr std::size_t width = is_lanes<N> ? 1 : lanes;

 public:
  SCE_INLINE pole_sums(const N& a, bool both) : orders_{a, 1.0 - a} {
    if constexpr (is_lanes<N>) fit_residues(both);  // one call is quicker to take them as it goes
  }

  template <std::size_t Count>
  [[nodiscard]] SCE_INLINE std::array<cartesian<N>, Count> at(const cartesian<N>& z) const {
    if constexpr (is_lanes<N>) {
      return sum_in_lanes<Count>(z);
    } else if (orders_[0] * orders_[1] == 0) {
      return sum<Count>(z, [&](std::size_t i, std::size_t j) SCE_LAMBDA {
        return entry(at_integers[static_cast<std::size_t>(whole_part(orders_[i]))].data(), j);
      });
    } else {
      return sum<Count>(
          z, [&](std::size_t i, std::size_t j) SCE_LAMBDA { return fitted_residues<1>(i, j)[0]; });
    }
  }

 private:
  alignas(64) static constexpr auto at_integers = [] {
    std::array<std::array<double, poles>, 2> c{};
    for (std::size_t j = 0; j < poles; ++j) {
      c[0][j] = set::residues[0][j];
      for (std::size_t k = std::size(set::residues); k-- > 0;) c[1][j] += set::residues[k][j];
    }
    return c;
  }();

  SCE_OUTLINE SCE_FLATTEN void fit_residues(bool both) {
    constexpr std::size_t at_once = poles % 8 == 0 ? 8 : poles;
    for (std::size_t i = 0; i < (both ? 2U : 1U); ++i) {
      for (std::size_t j = 0; j < poles; j += at_once) {
        const std::array<pack, at_once> c = fitted_residues<at_once>(i, j);
        unrolled<at_once>([&](std::size_t n)
                              SCE_LAMBDA { store(c[n], &residues_[i][(j + n) * lanes]); });
      }
    }
  }

  template <std::size_t Count>
  [[nodiscard]] SCE_OUTLINE SCE_FLATTEN std::array<cartesian<N>, Count> sum_in_lanes(
      const cartesian<N>& z) const {
    return sum<Count>(
        z, [&](std::size_t i, std::size_t j) SCE_LAMBDA { return load(&residues_[i][j * lanes]); });
  }

  static SCE_INLINE pack entry(const double* row, std::size_t j) {
    return is_lanes<N> ? pack(row[j]) : load(row + j);
  }

  // The chains of Horner's rule advance together, so that none waits for its own last step.
  template <std::size_t Count>
  [[nodiscard]] SCE_INLINE std::array<pack, Count> fitted_residues(std::size_t i,
                                                                   std::size_t j) const {
    const pack square = orders_[i] * orders_[i];
    std::array<pack, Count> c;
    constexpr std::size_t degree = std::size(set::residues) - 1;
    unrolled<Count>([&](std::size_t n) SCE_LAMBDA { c[n] = entry(set::residues[degree], j + n); });
    unrolled<degree * Count>([&](std::size_t step) SCE_LAMBDA {
      const std::size_t n = step % Count;
      c[n] = multiply_add(c[n], square, entry(set::residues[degree - 1 - step / Count], j + n));
    });
    return c;
  }

  template <std::size_t Count, class Residue>
  [[nodiscard]] SCE_INLINE std::array<cartesian<N>, Count> sum(const cartesian<N>& z,
                                                               const Residue& residue) const {
    constexpr std::size_t shared = is_lanes<N> ? 4 : 2;  // the poles to one division
    std::array<cartesian<pack>, Count> sums;
    SCE_UNROLL(8)
    for (std::size_t j = 0; j < poles; j += shared * width) {
      std::array<pack, shared> distances;
      std::array<pack, shared> norms;
      unrolled<shared>([&](std::size_t n) SCE_LAMBDA {
        distances[n] = entry(set::positions, j + n * width) + z.re;
        norms[n] = multiply_add(distances[n], distances[n], z.im * z.im);
      });
      const std::array<pack, shared> inverses = reciprocals(norms);
      unrolled<shared * Count>([&](std::size_t term) SCE_LAMBDA {
        const std::size_t n = term / Count;
        const pack c = residue(term % Count, j + n * width);
        cartesian<pack>& total = sums[term % Count];
        total = {multiply_add(c, distances[n] * inverses[n], total.re),
                 multiply_add(c, inverses[n], total.im)};
      });
    }
    std::array<cartesian<N>, Count> excess;
    unrolled<Count>([&](std::size_t i) SCE_LAMBDA {
      const N weight = (orders_[i] - 0.5) * (orders_[i] + 0.5);
      std::array<N, 2> total;
      if constexpr (is_lanes<N>) {
        total = {sums[i].re, sums[i].im};
      } else {
        total = lane_sums(sums[i].re, sums[i].im);
      }
      excess[i] = {weight * total[0], -weight * z.im * total[1]};
    });
    return excess;
  }

  std::array<N, 2> orders_;
  alignas(64) std::array<std::array<double, is_lanes<N> ? poles * lanes : 0>, 2> residues_;
};

template <class N, bool Full>
class pole_sum {
  using Z = cartesian<N>;

 public:
  SCE_INLINE pole_sum(const N& v, bool with_next)
      : v_(v),
        steps_(max(ceiling(v) - 1.0, 0.0)),
        start_(v - steps_),
        with_next_(with_next),
        sums_(start_, takes_two()) {}

  SCE_INLINE complex_pair_of<N> operator()(const Z& z) const {
    const Z prefactor = complex_hankel_prefactor(z);
    const auto scaled = [&](const Z& excess)
                            SCE_LAMBDA { return prefactor + times(prefactor, excess); };
    if (!takes_two()) return {scaled(sums_.template at<1>(z)[0]), Z()};
    const std::array<Z, 2> excess = sums_.template at<2>(z);
    const Z value = scaled(excess[0]);
    const Z lower = scaled(excess[1]);
    complex_recurrence<N, Full> orders(lower, value, twice_inverse(z), {start_, -0.0}, 1);
    orders.run(steps_);
    complex_pair_of<N> k = {
        orders.rounded_newer(),
        with_next_ ? descent_from<Full>(v_, z, orders.newer(), orders.older()) : Z()};
    k.reduction = v_;
    return k;
  }

  // e^z K over complex_hankel_prefactor(z) in double-double, at the orders v and v - 1.
  [[nodiscard]] SCE_INLINE std::array<complex_dd_of<N>, 2> brackets(
      const Z& z, const complex_dd_of<N>& two_over_z) const {
    const auto bracket = [](const Z& excess) SCE_LAMBDA {
      return complex_dd_of<N>(dd_of<N>::ordered_sum(1.0, excess.re), {excess.im, -0.0});
    };
    const std::array<Z, 2> excess = sums_.template at<2>(z);
    complex_recurrence<N, Full> orders(bracket(excess[1]), bracket(excess[0]), two_over_z,
                                       {start_, -0.0}, 1, 1);
    orders.run(steps_);
    return {orders.newer(), orders.older()};
  }

 private:
  [[nodiscard]] SCE_INLINE bool takes_two() const { return with_next_ || any(steps_ > 0.0); }

  N v_;
  N steps_;
  N start_;
  bool with_next_;
  pole_sums<N, Full> sums_;
};
