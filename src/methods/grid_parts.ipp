// One part of a grid, at one vector of arguments. The recurrences are those of a single run. But
// the terms have no exponent of their own here, so a lane whose terms come near either end of the
// range is left to a single run.

using mask = lane_mask<lanes>;

// The lanes take a z that needs no scaling.
SCE_INLINE mask has_moderate_size(const pack& size) { return within(size, 0x1p-100, 0x1p100); }

template <class T>
SCE_INLINE void store_term(const pack& f, bool /*adds*/, T* to) {
  store(f, to);
}
template <class T>
SCE_INLINE void store_term(cartesian<pack> f, bool adds, std::complex<T>* to) {
  if (adds) f = f + load_complex(to);
  auto* parts = reinterpret_cast<T*>(to);  // NOLINT(*-reinterpret-cast)
  if constexpr (std::is_same_v<T, float>) {
    const hn::Rebind<float, pack::tag> narrow;
    hn::StoreInterleaved2(hn::DemoteTo(narrow, f.re.raw), hn::DemoteTo(narrow, f.im.raw), narrow,
                          parts);
  } else {
    hn::StoreInterleaved2(f.re.raw, f.im.raw, pack::tag(), parts);
  }
}

// Writes a vector of terms in each row in turn.
template <class Terms>
struct row_writer {
  Terms out;
  bool adds;
  std::ptrdiff_t place = 0;

  template <class Term>
  SCE_INLINE void operator()(const Term& f) {
    const auto put = [&](auto* to) SCE_LAMBDA {
      // The processor does not foresee a walk down the rows.
      hwy::Prefetch(reinterpret_cast<const char*>(to) + 128);  // NOLINT(*-reinterpret-cast)
      store_term(f, adds, to);
    };
    SCE_DETAIL_LIKELY(out.wide != nullptr) ? put(out.wide + place) : put(out.narrow + place);
    place += out.stride;
  }
};

// How one part of a grid runs, which is the same in every lane.
template <class Terms>
struct part_plan {
  bool rises;
  double direction;
  double highest;
  double coupling;
  dd lower;                     // the lower order of the two starting rows
  dd second;                    // that of the second term
  std::array<double, 2> signs;  // of the first two terms
  double turn;                  // -1 if the signs alternate
  double least;                 // the sizes at the two ends that keep every term in range
  double beyond;
  Terms out;

  template <class Z>
  SCE_INLINE part_plan(const kernels::grid_job<Z, Terms>& job, bool is_rising)
      : rises(is_rising || job.out.count == 1),
        direction(rises ? 1 : -1),
        coupling(job.f.sign()),
        turn(job.v < 0 && !job.f.is_modified() ? -1 : 1),
        out(rises ? job.out : job.out.backwards()) {
    const dd size = size_of_order(job.v, job.tail);
    const auto count = static_cast<double>(out.count);
    highest = size.hi + count + 1;
    lower = rises ? size : size + (count - 2);
    second = rises ? lower + 1.0 : lower;
    signs[1] = turn < 0 && is_odd(second.hi) ? -1 : 1;  // DLMF 10.4.1
    signs[0] = signs[1] * turn;
    const bool narrow = out.wide == nullptr;
    // Below the first limit for a double, the low parts would lose their digits.
    least = narrow && job.report_tiny ? power_of_two(bits_beside_zero - FLT_MAX_EXP) : 0x1p-800;
    beyond = power_of_two((narrow ? FLT_MAX_EXP : DBL_MAX_EXP) - bits_above_end);
  }

  // The starting row of the first or the second term.
  [[nodiscard]] SCE_INLINE std::size_t row_of(std::size_t term) const {
    return rises ? term : 1 - term;
  }
};

// One part at the vector of real arguments from i on. term_of(f) is what it writes. Returns the
// lanes that are done.
template <class Terms, class TermOf>
SCE_INLINE mask real_part_at(const part_plan<Terms>& plan, const pair_rows& rows, const pack& x,
                             std::size_t i, bool adds, const TermOf& term_of) {
  const auto start = [&](std::size_t term) SCE_LAMBDA {
    return row_at(rows, plan.row_of(term), i).scaled(plan.signs[term]);
  };
  signed_recurrence<pack> run(start(0), start(1), reciprocal(x).scaled(2 * plan.turn),
                              {plan.second.hi, plan.second.lo}, plan.direction, plan.coupling,
                              plan.highest);
  row_writer<Terms> put = {plan.out.moved(static_cast<std::ptrdiff_t>(i)), adds};
  put(term_of(rounded(start(0))));
  const std::size_t count = plan.out.count;
  if (count > 1) put(term_of(rounded(start(1))));
  for (std::size_t n = 2; n < count; ++n) {
    run.step();
    put(term_of(run.rounded_newer()));
  }
  return has_moderate_size(x) && abs(start(0).hi) > plan.least &&
         abs(run.older().hi) + abs(run.rounded_newer()) < plan.beyond;
}

// The same at complex arguments, from the first two terms.
inline SCE_OUTLINE SCE_FLATTEN mask complex_part_at(const part_plan<kernels::complex_terms>& plan,
                                                    std::array<cartesian<pack>, 2> start,
                                                    const cartesian<pack>& z, std::size_t i,
                                                    bool adds) {
  for (std::size_t term = 0; term < 2; ++term) start[term] = start[term] * pack(plan.signs[term]);
  const double sign = plan.coupling * plan.turn;
  const complex_dd_of<pack> two_over_z = twice_inverse(z);
  leapfrog<pack> steps(times(exactly(start[0]), exactly(z * pack(sign / 2))), exactly(start[1]),
                       {two_over_z.re.scaled(sign), two_over_z.im.scaled(sign)}, plan.second,
                       plan.direction, plan.coupling, plan.highest);
  row_writer<kernels::complex_terms> put = {plan.out.moved(static_cast<std::ptrdiff_t>(i)), adds};
  const auto size_of = [](const cartesian<pack>& f) SCE_LAMBDA { return abs(f.re) + abs(f.im); };
  put(start[0]);
  if (plan.out.count > 1) put(start[1]);
  steps.run(std::max<std::size_t>(plan.out.count, 2) - 2, 1.0,
            [&](const packed_complex<pack>& term) SCE_LAMBDA { put(term.unpacked()); });
  const auto [u, y] = steps.state();
  const pack at_end = size_of(rounded(u)) * size_of(high_parts(two_over_z)) + size_of(rounded(y));

  // Near a turning point the two starting values nearly agree, and their own errors would be
  // magnified by over 1.5.
  const cartesian<pack> ratio = high_parts(two_over_z) * pack(plan.lower.hi / 2);
  const mask is_apart = norm(times(ratio, ratio) + plan.coupling) > 0.25;
  return has_moderate_size(larger_part(z)) && is_apart && size_of(start[0]) > plan.least &&
         at_end < plan.beyond;
}
