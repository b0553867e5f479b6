// Reads a table of wave_table.ipp along an array.

#if SCE_HAS_LANES
// These two replace whole vectors of x by the results.

SCE_INLINE void by_wave_rows(const kernels::order_table* tables, double* x, std::size_t count) {
  const wave_plan& plan = wave_plan::of(tables);
  const int bits = plan.cell_bits;
  const double least_unit_cell = plan.least_unit_cell;
  const std::uint64_t to_octave_row = wave_plan::rows_taken - plan.first_cell;
  const std::uint64_t to_unit_row =
      plan.first_unit_row - bits_of(least_unit_cell + round_to_integer);
  alignas(64) std::array<std::uint64_t, staged_length> offsets;
  for (std::size_t i = 0; i < count; i += lanes) {
    const pack at = load(x + i);
    const auto is_unit = at >= least_unit_cell;
    const bits_like<pack> row = select(is_unit, bits_of(floor(at) + round_to_integer) + to_unit_row,
                                       (bits_of(at) >> (fraction_bits - bits)) + to_octave_row);
    store(offset_of_wave_row(row), &offsets[i]);
    store(at - select(is_unit, floor(at) + 0.5, centre_in_octave(at, bits)), x + i);
  }
  for (std::size_t i = 0; i < count; i += lanes)
    store(rounded(from_taylor_row(table_row<pack>(tables->entries, &offsets[i]), load(x + i))),
          x + i);
}

// If not Full, it leaves 2^-34 of the waves' height.
template <bool Full, bool Prime>
SCE_OUTLINE SCE_FLATTEN void by_modulus_and_phase(const wave_plan& shared, double* x,
                                                  std::size_t count) {
  using W = dd_of<pack>;
  constexpr std::size_t terms = Full ? wave_plan::terms : 8;
  const wave_plan plan = shared;  // a copy, which no store can change
  for (std::size_t i = 0; i < count; i += lanes) {
    const pack at = load(x + i);
    const pack w = 1.0 / at;
    const pack u = w * w;
    const cartesian<pack> excess(polynomial<terms>(plan.even.data(), u) * u,
                                 Prime ? polynomial<terms>(plan.odd.data(), u) * w : pack());
    const pack later_phase = polynomial<terms - 1>(plan.phase.data(), u) * u;
    if constexpr (Full) {
      const W lead = quotient(W(plan.lead.hi, later_phase + plan.lead.lo), at, w);
      const W shift = plus(lead, W(-plan.lag_angle.hi, -plan.lag_angle.lo));
      const W theta = W::ordered_sum(at, rounded(shift));
      const auto turn = unrounded_cis(
          W(theta.hi, theta.lo + (shift.lo - (rounded(shift) - shift.hi))), pack(plan.whole_lag));
      const W f = Prime ? wave(turn, excess)
                        : W(turn.re.hi, multiply_add(rounded(turn.re), excess.re, turn.re.lo));
      store(rounded(plan.is_spherical ? times(f, quotient(W(1.0, -0.0), at, w))
                                      : times(f, wave_prefactor<pack>({{at, -0.0}, w}))),
            x + i);
    } else {
      const pack shift = multiply_add(later_phase + plan.lead.hi, w,
                                      -plan.lag_angle.hi - plan.whole_lag * tables::half_pi[0]);
      const cartesian<pack> turn = plain_cis(at, shift);
      const pack f = multiply_add(turn.re, excess.re,
                                  Prime ? multiply_add(turn.im, -excess.im, turn.re) : turn.re);
      store(f * (plan.is_spherical ? w : sqrt(w * tables::two_over_pi[0])), x + i);
    }
  }
}

// A stream_kernel. A result beside a zero is NaN, and so gets a call of its own.
template <class = void>
SCE_OUTLINE SCE_FLATTEN void stream_waves(const kernels::order_table* tables, double /*v*/,
                                          const double* x, std::size_t count,
                                          staged_column* /*scratch*/, double* out) {
  const wave_plan& plan = wave_plan::of(tables);
  // The arguments below the border, and then those above it; and each one's place among them.
  constexpr std::size_t room = staged_length + lanes;
  alignas(64) std::array<double, 2 * room> sides;
  alignas(64) std::array<std::uint64_t, staged_length> places;
  std::array<std::size_t, 2> ends = {0, room};
  const double border = plan.border;
  for (std::size_t i = 0; i < count; i += lanes) {
    const pack at = load(x + i);
    store(part(at < border, std::array{at}, std::array{sides.data()}, ends), &places[i]);
  }
  if (ends[0] > 0) store(pack(sides[0]), &sides[ends[0]]);
  store(pack(border), &sides[ends[1]]);
  by_wave_rows(tables, sides.data(), ends[0]);
  constexpr std::array far_methods = {
      by_modulus_and_phase<false, false>, by_modulus_and_phase<false, true>,
      by_modulus_and_phase<true, false>, by_modulus_and_phase<true, true>};
  far_methods[(tables->full ? 2U : 0U) + (plan.is_prime ? 1U : 0U)](plan, &sides[room],
                                                                    ends[1] - room);

  const double least_square = plan.least_square;
  const double waves_begin = plan.waves_begin;
  const bool is_spherical = plan.is_spherical;
  for (std::size_t i = 0; i < count; i += lanes) {
    const pack at = load(x + i);
    const pack f = load_blocks<lanes, 1>(
        [&](std::size_t lane) { return &sides[static_cast<std::size_t>(places[i + lane])]; });
    store(select(squared_share_of_wave(is_spherical, f, at) < min(at - waves_begin, least_square),
                 double{NAN}, f),
          out + i);
  }
}

#endif

// The span's least x is the least that a row could serve, or the highest border if there is none.
// In a complex array, an element that the table does not serve gets a call of its own, so few may.
template <class T>
SCE_FLATTEN bool repays_waves([[maybe_unused]] const T* x, [[maybe_unused]] std::size_t length,
                              [[maybe_unused]] kernels::table_span& span) {
#if SCE_HAS_LANES
  constexpr bool is_real = std::is_floating_point_v<T>;
  constexpr double highest_border = 160;
  span = {least_jy01_argument, highest_border};
  if (is_real && length >= least_unscanned_length) return true;
  if (length < lanes) return false;
  pack least = highest_border;
  pack unserved;
  for (std::size_t next = 0; next < length; next += lanes) {
    const std::size_t i = std::min(next, length - lanes);
    pack at;
    if constexpr (is_real) {
      at = load(x + i);
    } else {
      const cartesian<pack> z = load_complex(x + i);
      at = select(z.im == 0.0, z.re, 0.0);
    }
    const auto is_served = within(at, least_jy01_argument, largest_moderate_argument);
    least = select(is_served, min(least, at), least);
    unserved = unserved + select(is_served, 0.0, 1.0);
  }
  span.least = least_lane(least);
  const double served = static_cast<double>(length) - lane_sum(unserved) * (is_real ? 2 : 16);
  const std::size_t octaves = table_octave(highest_border) + 1 - table_octave(span.least);
  return served >= elements_per_octave * static_cast<double>(octaves);
#else
  return false;
#endif
}

template <class Function>
struct own_tables_of<Function, in_family<Function, families::jy>> {
#if SCE_HAS_LANES
  static SCE_INLINE one_order_method method(const kernels::order_table& table) {
    return {stream_waves<>, table.begin, table.end, HUGE_VAL, 0, false};
  }
#endif

  // A part of a Hankel function is not computed again beside a zero, and nor is a derivative.
  template <bool IsPart = false>
  static void prepare_as([[maybe_unused]] precision level, [[maybe_unused]] double v,
                         [[maybe_unused]] kernels::table_span span,
                         [[maybe_unused]] kernels::order_table* tables) {
#if SCE_HAS_LANES
    constexpr bool first = Function::solution == kind::first;
    using at_centres = std::conditional_t<
        Function::order_shift != 0,
        std::conditional_t<first, functions::sph_bessel, functions::sph_neumann>,
        std::conditional_t<first, functions::cyl_bessel_j, functions::cyl_neumann>>;
    prepare_waves(Function::whole_form, fill_pair_rows<at_centres>, !IsPart && !Function::is_prime,
                  v, std::max(span.least, least_jy01_argument), tables);
    tables->full = level == precision::full;
#endif
  }
  static constexpr auto prepare = prepare_as<>;

  template <class T>
  static constexpr span_kernel<T> repays = repays_waves<T>;
};
