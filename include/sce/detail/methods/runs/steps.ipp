// What takes a run along, for any family and for a real or a complex argument. Its recurrence is
// compensated, so nearly the only error is that of the two starting values. The terms share an
// exponent that is kept apart, so one that overflows or underflows does not spoil its neighbours.

// A family specialises this with write(), for kernels::real_run_entry.
template <class Family, class = void>
struct real_run;

SCE_INLINE double as_term(double k) { return k; }
SCE_INLINE std::complex<double> as_term(const complex& k) { return {k.re, k.im}; }
SCE_INLINE double from_term(double k) { return k; }
SCE_INLINE complex from_term(const std::complex<double>& k) { return {k.real(), k.imag()}; }

// Where the terms of one part of a function go.
template <class Wide, class Narrow>
struct term_writer {
  kernels::run<Wide, Narrow> terms;
  bool adds = false;        // to the terms of the other part
  std::size_t skipped = 0;  // the terms that come before those that are written

  [[nodiscard]] SCE_INLINE std::ptrdiff_t place_of(std::size_t n) const {
    return static_cast<std::ptrdiff_t>(n - skipped) * terms.stride;
  }

  SCE_INLINE void put(std::size_t n, const Wide& term) const {
    if (n < skipped) return;
    if (terms.wide != nullptr) {
      Wide& to = terms.wide[place_of(n)];
      to = adds ? to + term : term;
    } else {
      Narrow& to = terms.narrow[place_of(n)];
      to = static_cast<Narrow>(adds ? Wide(to) + term : term);
    }
  }
};

// W is a real or a complex double-double.
template <class W>
struct run_start {
  extended<W> first;
  extended<W> second;
  W older;                 // what the recurrence takes for the first term, at that one's exponent
  std::int64_t step_bits;  // no step multiplies the terms by more than 2 to this power
};

// For a factor 2 / z under 2^exponent.
SCE_INLINE std::int64_t bits_in_step(std::int64_t exponent, double highest) {
  return -min(-(exponent + real_math::exponent(highest) + 2), std::int64_t{-1});
}

// By how much the terms may grow between two rescalings, and stay in range.
inline constexpr std::int64_t room_in_bits = 980;

// For terms that do not fall for long. Returns whether all are known to be normal numbers.
//
// steps(state, n, count, scale, to, stride) takes the state, which is the older and the newer term,
// from the term n to the term n + count. It writes each new term times the scale.
template <class Math, class W, class Wide, class Narrow, class Steps>
SCE_INLINE bool write_run(const run_start<W>& start, const term_writer<Wide, Narrow>& out,
                          const Steps& steps) {
  const std::size_t count = out.skipped + out.terms.count;
  const auto write = [&](std::size_t n, const auto& k, std::int64_t exponent)
                         SCE_LAMBDA { out.put(n, as_term(Math::scale(k, exponent))); };
  const auto size_of = [](const W& mantissa)
                           SCE_LAMBDA { return Math::exponent(magnitude(mantissa)); };
  const auto& [first, second, older, step_bits] = start;
  write(0, rounded(first.mantissa), first.exponent);
  if (count > 1) write(1, rounded(second.mantissa), second.exponent);

  // If even one step could overflow, the second term is over 2^480, and so the later terms do.
  if (step_bits > room_in_bits) {
    for (std::size_t n = 2; n < count; ++n)
      write(n, rounded(second.mantissa) + decltype(rounded(W()))(0x1p-1000), saturated_exponent);
    return false;
  }
  // A block is so short that it stays in range, and that the errors of the low parts do not matter.
  // Its length is even, for leapfrog.ipp.
  constexpr std::int64_t longest = 160;
  std::array<double, longest * sizeof(Wide) / sizeof(double)> storage;  // which is left unset
  Wide* const buffer = reinterpret_cast<Wide*>(storage.data());  // NOLINT(*-reinterpret-cast)
  const auto block =
      static_cast<std::size_t>(step_bits * longest <= room_in_bits
                                   ? longest
                                   : std::max<std::int64_t>(room_in_bits / 2 / step_bits * 2, 1));

  std::int64_t exponent =
      -min(-first.exponent - size_of(first.mantissa), -second.exponent - size_of(second.mantissa));
  std::array<W, 2> state = {Math::scale(older, first.exponent - exponent),
                            Math::scale(second.mantissa, second.exponent - exponent)};
  const auto size_of_state = [&]() SCE_LAMBDA {
    return Math::exponent(std::max(magnitude(state[0]), magnitude(state[1])));
  };
  for (std::size_t n = 2; n < count; n += block) {
    if (n > 2) {
      const int shift = size_of_state();
      exponent += shift;
      state = {Math::scale(regrouped(state[0]), -shift), Math::scale(regrouped(state[1]), -shift)};
    }
    const std::size_t length = std::min(block, count - n);
    const bool is_direct =
        std::abs(exponent) < 1000 && out.terms.wide != nullptr && !out.adds && n >= out.skipped;
    steps(state, n - 1, length, power_of_two(is_direct ? exponent : 0),
          is_direct ? out.terms.wide + out.place_of(n) : buffer, is_direct ? out.terms.stride : 1);
    for (std::size_t k = 0; !is_direct && k < length; ++k)
      write(n + k, from_term(buffer[k]), exponent);
  }
  // The last term may be a step beyond the state, as an even one of leapfrog.ipp is.
  const std::int64_t range = out.terms.wide != nullptr ? DBL_MAX_EXP : FLT_MAX_EXP;
  return is_finite(rounded(second.mantissa)) &&
         first.exponent + size_of(first.mantissa) > bits_beside_zero - range &&
         exponent + size_of_state() + step_bits < range - bits_above_end;
}
