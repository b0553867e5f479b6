// A grid: a run at each of many arguments, with an argument in each lane. grid_starts.ipp gives the
// first two rows of each of the function's parts, and grid_parts.ipp the rest.

// The lanes never fold their low parts back, which is harmless for this many terms.
inline constexpr double longest_run_in_lanes = 0x1p14;

// Marks the lanes that at(i) has not done, for each vector of arguments. The last vector may
// overlap the one before.
template <class At>
SCE_INLINE void each_vector(std::size_t length, std::uint64_t* pending, const At& at) {
  for (std::size_t next = 0; next < length; next += lanes) {
    const std::size_t i = std::min(next, length - lanes);
    pending[next / 64] |= (lane_bits(!at(i)) >> (next - i)) << (next % 64);
  }
}

inline SCE_FLATTEN void write_grid(const kernels::grid_job<double, kernels::real_terms>& job,
                                   std::uint64_t* pending) {
  const bool rises = job.f.solution != kind::first;
  const part_plan<kernels::real_terms> plan(job, rises);
  pair_rows rows;
  fill_start(rises ? job.rising : job.falling, plan.lower, job.f.order_shift, plan.rises, job.z,
             job.length, rows);
  each_vector(job.length, pending, [&](std::size_t i) SCE_LAMBDA {
    return real_part_at(plan, rows, load(job.z + i), i, false,
                        [](const pack& f) SCE_LAMBDA { return f; });
  });
}

// A Hankel function at real arguments, whose parts are J and Y.
inline SCE_FLATTEN void write_grid(const kernels::grid_job<double, kernels::complex_terms>& job,
                                   std::uint64_t* pending) {
  const std::array<part_plan<kernels::complex_terms>, 2> plans = {{{job, false}, {job, true}}};
  std::array<pair_rows, 2> rows;
  fill_start(job.falling, plans[0].lower, job.f.order_shift, plans[0].rises, job.z, job.length,
             rows[0]);
  fill_start(job.rising, plans[1].lower, job.f.order_shift, plans[1].rises, job.z, job.length,
             rows[1]);
  const pack sign = job.f.solution == kind::hankel_1 ? 1.0 : -1.0;
  each_vector(job.length, pending, [&](std::size_t i) SCE_LAMBDA {
    const pack x = load(job.z + i);
    const mask of_j = real_part_at(plans[0], rows[0], x, i, false, [](const pack& j) SCE_LAMBDA {
      return cartesian<pack>(j, 0.0);
    });
    return of_j && real_part_at(plans[1], rows[1], x, i, true, [&](const pack& y) SCE_LAMBDA {
             return cartesian<pack>(0.0, y * sign);
           });
  });
}

// A grid at complex arguments, as the falling and the rising part of methods/runs/parts.ipp.
class complex_grid {
  using Job = kernels::grid_job<std::complex<double>, kernels::complex_terms>;
  using Z = cartesian<pack>;
  static constexpr std::size_t falling = 0;
  static constexpr std::size_t rising = 1;

 public:
  SCE_INLINE explicit complex_grid(const Job& job)
      : job_(job), plans_{{{job, false}, {job, true}}} {
    const cylinder_form& f = job.f;
    falls_ =
        !f.is_k() && std::any_of(job.z, job.z + job.length, [&](const std::complex<double>& z) {
          const bool on_positive_axis = z.imag() == 0 && z.real() > 0;
          return !f.is_hankel() || !(on_positive_axis || f.decays(std::signbit(z.imag())));
        });
    if (falls_) fill(falling, job.falling, job.z);
    if (!rises()) return;
    complex_row upper;  // the lower half-plane mirrors the upper
    for (std::size_t i = 0; i < job.length; ++i)
      upper[i] = {job.z[i].real(), std::abs(job.z[i].imag())};
    fill(rising, job.rising, upper.data());
  }

  // Writes the vector of arguments from i on, and returns the lanes that are done.
  SCE_INLINE mask write_at(std::size_t i) {
    const cylinder_form& f = job_.f;
    const Z z = load_complex(job_.z + i);
    // On the positive axis neither Hankel function grows.
    const double decaying_side = f.solution == kind::hankel_1 ? 1 : -1;
    const pack side = select(is_on_positive_axis(z), decaying_side, side_of(z));
    const std::array<Z, 2> weights =
        is_sum() ? ordinary_weights(f.solution, side) : std::array{Z(1.0, 0.0), Z(1.0, 0.0)};
    const mask has_falling = larger_part(weights[falling]) > 0.0;
    const bool any_falls = falls_ && any(has_falling);

    const auto start_of = [&](std::size_t part, std::size_t term) SCE_LAMBDA {
      const Z value = load_complex(rows_[part][plans_[part].row_of(term)] + i);
      return part == falling ? select(has_falling, times(value, weights[part]), Z())
                             : times(Z(value.re, value.im * side), weights[part]);
    };
    mask done = suits_lanes(z);
    for (std::size_t part = any_falls ? falling : rising; part <= (rises() ? rising : falling);
         ++part) {
      std::array<Z, 2> start = {start_of(part, 0), start_of(part, 1)};
      if (f.is_scaled && is_sum() && any_falls) {
        // The power of 2 comes last: by itself it may underflow where the term does not.
        const auto [change, exponent] = change_of_scale(f, part == rising, decay_variable(f, z));
        for (Z& term : start) {
          const Z turned = times(term, change);
          term = select(has_falling,
                        Z(scaled_by(turned.re, exponent), scaled_by(turned.im, exponent)), term);
        }
      }
      const mask in_range = complex_part_at(plans_[part], start, z, i, part == rising && any_falls);
      done = done && (part == falling ? in_range || !has_falling : in_range);
    }
    return done;
  }

 private:
  [[nodiscard]] SCE_INLINE bool rises() const { return job_.f.solution != kind::first; }
  // Whether it is Y or a Hankel function.
  [[nodiscard]] SCE_INLINE bool is_sum() const { return rises() && !job_.f.is_modified(); }

  static SCE_INLINE mask is_on_positive_axis(const Z& z) { return z.im == 0.0 && z.re > 0.0; }

  // On an axis or beside the real one a small part needs care, except in a scaled Hankel function.
  // K on the left would need I, and a change of scale needs a moderate angle.
  [[nodiscard]] SCE_INLINE mask suits_lanes(const Z& z) const {
    const cylinder_form& f = job_.f;
    mask suits = abs(z.re) > 0.0 && abs(z.im) >= min(abs(z.re), 1.0) * axis_strip;
    if (f.is_hankel() && f.is_scaled) suits = suits || is_on_positive_axis(z);
    if (f.is_k()) suits = suits && z.re > 0.0;
    return f.is_scaled && is_sum() ? suits && larger_part(z) < 0x1p20 : suits;
  }

  SCE_INLINE void fill(std::size_t part, const kernels::grid_start& start,
                       const std::complex<double>* z) {
    fill_start(start, plans_[part].lower - job_.f.order_shift, z, job_.length, rows_[part]);
  }

  const Job& job_;
  std::array<part_plan<kernels::complex_terms>, 2> plans_;
  std::array<complex_rows, 2> rows_;
  bool falls_;  // at any of the arguments
};

inline SCE_FLATTEN void write_grid(
    const kernels::grid_job<std::complex<double>, kernels::complex_terms>& job,
    std::uint64_t* pending) {
  complex_grid grid(job);
  each_vector(job.length, pending, [&](std::size_t i) SCE_LAMBDA { return grid.write_at(i); });
}
