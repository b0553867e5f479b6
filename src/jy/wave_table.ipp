// J or Y along an array of one order, in any of their forms, from a table that is prepared for it.
//   - Below a border, each cell of the axis has a polynomial (arithmetic/taylor_rows.ipp). The
//     function and its derivative at the centre give the other Taylor coefficients, by Bessel's
//     equation.
//   - Above it, J + i Y = sqrt(2 / (pi x)) m e^(i theta), with the asymptotic series of the modulus
//     and the phase (DLMF 10.18.17 and 10.18.18). By the Wronskian theta' = 1 / m^2 (10.18.8).
// Region: |v| < 32, and 2^-10 <= x < 2^30.
// Error:  at most 1.75 eps, by the measure in docs/accuracy.md.

#if SCE_HAS_LANES
// All but the rows. It takes the place of the first few.
struct wave_plan {
  // From max(26, 5 |v|) on, the first dropped term of either series is under 2^-58.
  static constexpr std::size_t terms = 13;
  static constexpr std::size_t rows_taken = 4;

  // A cell is so narrow that x^v changes by under e^(1/2) from its centre, and at most 1 wide.
  int cell_bits;
  double least_unit_cell;  // from here on the cells are 1 wide
  double border;
  std::uint64_t first_cell;      // the leading bits of the table's least x
  std::uint64_t first_unit_row;  // that of least_unit_cell

  // The result is the real part of e^(i theta) (1 + even(u) u + i odd(u) / x), with u = 1 / x^2,
  // and theta = x - lag pi / 2 + (lead + phase(u) u) / x.
  std::array<double, terms> even;
  std::array<double, terms> odd;
  std::array<double, terms - 1> phase;
  dd lead;
  double whole_lag;
  dd lag_angle;  // of the rest of the lag
  bool is_prime;
  bool is_spherical;

  // A result is beside a zero if x f^2 is under this, and x is above `waves_begin`.
  double least_square;
  double waves_begin;

  static const wave_plan& of(const kernels::order_table* tables) {
    return *std::launder(
        reinterpret_cast<const wave_plan*>(tables->entries));  // NOLINT(*-reinterpret-cast)
  }
};
static_assert(sizeof(wave_plan) <=
              (wave_plan::rows_taken << taylor_row_layout::width_bits) * sizeof(double));

// The rows run on from one order_table into the next.
template <class Bits>
SCE_INLINE Bits offset_of_wave_row(const Bits& row) {
  static_assert(sizeof(kernels::order_table) == (256 * 16 + 8) * sizeof(double));
  return (row << taylor_row_layout::width_bits) + (row >> 8 << 3);
}

// For the order v of the cylinder function.
inline void plan_waves(wave_plan& plan, const cylinder_form& f, double v) {
  constexpr std::size_t terms = wave_plan::terms;
  // The series in u of m^2, and from it those of m, of 1 / m and of theta'.
  std::array<double, terms + 1> square = {1};
  std::array<double, terms + 1> m = {1};
  std::array<double, terms + 1> inverse = {1};
  std::array<double, terms + 1> rate = {1};
  for (std::size_t k = 1; k <= terms; ++k) {
    const double half = static_cast<double>(k) - 0.5;
    square[k] = square[k - 1] * (half / (half + 0.5)) * ((v - half) * (v + half));
    m[k] = square[k];
    for (std::size_t j = 1; j < k; ++j) m[k] -= m[j] * m[k - j];
    m[k] /= 2;
    for (std::size_t j = 1; j <= k; ++j) {
      inverse[k] -= m[j] * inverse[k - j];
      rate[k] -= square[j] * rate[k - j];
    }
  }
  // The derivative of x^-power m e^(i theta) is a quarter turn ahead.
  const double power = 0.5 + f.order_shift;
  for (std::size_t k = 0; k < terms; ++k) {
    plan.even[k] = (f.is_prime ? inverse : m)[k + 1];
    plan.odd[k] = (2 * static_cast<double>(k) + power) * m[k];
    if (k > 0) plan.phase[k - 1] = rate[k + 1] / (-1 - 2 * static_cast<double>(k));
  }
  plan.lead = renormalized(plus(dd::exact_product(v, v), dd(-0.25))).scaled(0.5);
  const double whole = on_grid(v, 1);
  plan.whole_lag = whole + (f.solution == kind::second ? 1.5 : 0.5) - (f.is_prime ? 1 : 0);
  plan.lag_angle = times(dd_at(tables::half_pi), v - whole);
}

// Chebyshev's T_n over its leading coefficient, for n from 14 to 17, has these lower ones: those of
// t^(n - 2), t^(n - 4) and so on.
inline constexpr std::size_t economised_terms = 4;
inline constexpr auto lower_chebyshev_terms = [] {
  std::array<std::array<double, 8>, economised_terms> all{};
  for (std::size_t row = 0; row < all.size(); ++row) {
    const auto n = static_cast<double>(taylor_row_layout::terms + row);
    double c = 1;
    for (std::size_t j = 0; j < all[row].size(); ++j) {
      const auto k = static_cast<double>(j);
      all[row][j] = c *= -(n - 2 * k) * (n - 2 * k - 1) / (4 * (k + 1) * (n - k - 1));
    }
  }
  return all;
}();

// The rows of a vector of cells, from the function and the next order at their centres x. With a_k
// the coefficient of (t / reach)^k, and with p = 1, or 2 for a spherical function of the order n,
//   x^2 f'' + p x f' + (x^2 - n (n + p - 1)) f = 0   (DLMF 10.2.1 and 10.47.1).
SCE_INLINE std::array<pack, 16> wave_rows(const cylinder_form& f, double n, const pack& x,
                                          const pack& reach, const dd_of<pack>& value,
                                          const dd_of<pack>& next) {
  using W = dd_of<pack>;
  constexpr std::size_t length = taylor_row_layout::terms + economised_terms;
  const double p = 1 + 2 * f.order_shift;
  const dd q = times(dd::exact_sum(n, p - 1), n);
  const W inverse = reciprocal(x);
  const W bend = regrouped(plus(times(times(inverse, inverse), W(q.hi, q.lo)), W(-1.0, -0.0)));
  const W slope = regrouped(plus(times(times(inverse, pack(n)), value), -next));
  const W curvature = regrouped(dot(bend, value, inverse.scaled(-p), slope));

  std::array<pack, length + 3> padded;
  pack* const a = &padded[2];
  a[0] = value.hi;
  a[1] = slope.hi * reach;
  a[2] = curvature.hi * (reach * reach * 0.5);
  const pack e = reach * inverse.hi;
  const pack square = reach * reach;
  unrolled<length - 2>([&](std::size_t step) SCE_LAMBDA {
    const std::size_t j = step + 1;
    const auto k = static_cast<double>(j);
    const pack drift = square * e * multiply_add(e, *(a + j - 2), a[j - 1] + a[j - 1]);
    const pack own = multiply_add(e * e, k * (k - 1 + p), -(bend.hi * square));
    a[j + 2] = multiply_add(e * ((k + 1) * (2 * k + p)), a[j + 1], multiply_add(own, a[j], drift)) *
               (-1 / ((k + 1) * (k + 2)));
  });

  // The first two hold only their low parts, and what the economising adds.
  const std::array<W, 2> heads = {f.is_prime ? slope : value, f.is_prime ? curvature : slope};
  const pack scale = 1.0 / reach;
  std::array<pack, length> c = array_of<length>([&](std::size_t k) SCE_LAMBDA {
    return f.is_prime ? a[k + 1] * (scale * static_cast<double>(k + 1)) : a[k];
  });
  c[0] = heads[0].lo;
  c[1] = heads[1].lo * reach;
  unrolled<economised_terms>([&](std::size_t step) SCE_LAMBDA {
    const std::size_t last = length - 1 - step;
    unrolled<8>([&](std::size_t j) SCE_LAMBDA {
      if (2 * j + 2 > last) return;
      pack& lower = c[last - 2 * j - 2];
      lower = multiply_add(c[last], -lower_chebyshev_terms[economised_terms - 1 - step][j], lower);
    });
  });
  std::array<pack, 16> row = {heads[0].hi, heads[1].hi};
  pack power = 1.0;
  unrolled<taylor_row_layout::terms>([&](std::size_t k) SCE_LAMBDA {
    row[taylor_row_layout::place_of(k)] = c[k] * power;
    power = power * scale;
  });
  return row;
}

using pair_rows_kernel = void (*)(double v, const double* x, std::size_t count,
                                  kernels::pair_rows& out);

// The rows from the least x on. A negative whole order has the rows of its size, or their
// negatives.
template <class = void>
SCE_OUTLINE SCE_FLATTEN void prepare_waves(const cylinder_form& f, pair_rows_kernel at_centres,
                                           bool marks_zeros, double order, double least,
                                           kernels::order_table* tables) {
  const bool is_mirrored = order < 0 && floor(order) == order;
  const double n = is_mirrored ? -order : order;
  const double sign = is_mirrored && is_odd(n) ? -1 : 1;
  const double size = abs(n + f.order_shift);

  wave_plan& plan = *new (tables->entries) wave_plan;
  plan_waves(plan, f, order + f.order_shift);
  plan.cell_bits = size + (f.is_prime ? 1 : 0) <= 16 ? 4 : 5;
  plan.least_unit_cell = 1 << plan.cell_bits;
  plan.border = std::max({ceiling(5 * size), 26.0, plan.least_unit_cell});
  const int shift = fraction_bits - plan.cell_bits;
  plan.first_cell = bits_of(std::min(least, plan.least_unit_cell)) >> shift;
  const std::uint64_t octave_cells = (bits_of(plan.least_unit_cell) >> shift) - plan.first_cell;
  plan.first_unit_row = wave_plan::rows_taken + octave_cells;
  plan.is_prime = f.is_prime;
  plan.is_spherical = f.order_shift != 0;
  plan.least_square = marks_zeros ? small_share_of_wave * small_share_of_wave : 0;
  plan.waves_begin = f.solution == kind::first ? n : 0;
  // An array that lies above the border needs no row.
  const bool has_rows = least < plan.border;
  tables->begin = has_rows ? from_bits(plan.first_cell << shift) : plan.border;
  tables->end = largest_moderate_argument;
  tables->order = order;

  const std::size_t cells =
      has_rows ? octave_cells + whole_part(plan.border - plan.least_unit_cell) : 0;
  for (std::size_t first = 0; first < cells; first += kernels::grid_chunk_length) {
    const std::size_t count =
        std::min(kernels::grid_chunk_length, (cells - first + lanes - 1) / lanes * lanes);
    alignas(64) kernels::pair_rows::row centres;
    alignas(64) kernels::pair_rows::row reaches;
    for (std::size_t i = 0; i < count; ++i) {
      const std::size_t cell = first + i;
      const bool is_unit = cell >= octave_cells;
      const double start = is_unit ? plan.least_unit_cell + static_cast<double>(cell - octave_cells)
                                   : from_bits((plan.first_cell + cell) << shift);
      centres[i] = is_unit ? start + 0.5 : centre_in_octave(start, plan.cell_bits);
      reaches[i] = centres[i] - start;
    }
    kernels::pair_rows known;
    at_centres(n, centres.data(), count, known);
    for (std::size_t i = 0; i < count; i += lanes) {
      const auto member = [&](std::size_t k) SCE_LAMBDA {
        return dd_of<pack>(load(&known.high[k][i]), load(&known.low[k][i])).scaled(sign);
      };
      const std::array<pack, 16> rows =
          wave_rows(f, n, load(&centres[i]), load(&reaches[i]), member(0), member(1));
      unrolled<16>([&](std::size_t step) SCE_LAMBDA {
        const std::size_t block = step / lanes * lanes;
        const std::size_t lane = step % lanes;
        store(
            column_of<lanes>([&](std::size_t k) SCE_LAMBDA { return rows[block + k]; }, lane),
            tables->entries + offset_of_wave_row(wave_plan::rows_taken + first + i + lane) + block);
      });
    }
  }
}
#endif
