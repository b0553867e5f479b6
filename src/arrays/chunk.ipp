// Where a chunk's results go: to the output, or to the marks of those that a policy must hear of.

template <class T>
SCE_INLINE void copy_as_doubles(const T* from, std::size_t count, double* to) {
  std::size_t i = 0;
  for (; i + lanes <= count; i += lanes) store(load(from + i), to + i);
  for (; i < count; ++i) to[i] = from[i];
}

// The real parts.
template <class T>
SCE_INLINE void copy_as_doubles(const std::complex<T>* from, std::size_t count, double* to) {
  for (std::size_t i = 0; i < count; ++i) to[i] = from[i].real();
}

// The job, as seen from the start of one chunk.
template <class T>
struct chunk : kernels::array_job<T> {
  using real = typename kernels::order_type<T>::type;

  std::size_t count;
  std::uint64_t* pending;
  real least = 0;                                      // the least magnitude that needs no report
  double beyond = std::numeric_limits<double>::max();  // and the least that is too large

  SCE_INLINE chunk(const kernels::array_job<T>& job, std::size_t begin, std::size_t elements,
                   std::uint64_t* marks)
      : kernels::array_job<T>(job), count(elements), pending(marks) {
    if (job.report_huge) beyond = std::numeric_limits<real>::max();
    marks[0] = 0;
    if (count > 64) std::fill_n(marks, mark_words(), 0);
    this->x += begin;
    for (T*& column : this->out) {
      if (column == nullptr) break;
      column += begin;
    }
    if (job.orders != nullptr) this->orders += begin;
    if (job.report_tiny) least = std::numeric_limits<real>::min();
  }

  [[nodiscard]] SCE_INLINE double order_at(std::size_t i) const {
    return this->orders != nullptr ? this->orders[i] : this->order;
  }

  // One that may round to the largest T is left out too.
  template <class N>
  [[nodiscard]] SCE_INLINE auto fits(const N& x, double from = 0) const {
    return within(abs(x), from, beyond);
  }

  template <class N>
  [[nodiscard]] SCE_INLINE auto needs_no_report(const N& result) const {
    return fits(result, least);
  }

  [[nodiscard]] SCE_INLINE std::size_t mark_words() const { return (count + 63) / 64; }
  [[nodiscard]] SCE_INLINE bool any_marked() const {
    std::uint64_t marks = 0;
    for (std::size_t i = 0; i < mark_words(); ++i) marks |= pending[i];
    return marks != 0;
  }

  // For up to a vector of elements, from a multiple of its length.
  SCE_INLINE void mark(std::size_t i, std::uint64_t bits) const {
    pending[i / 64] |= bits << (i % 64);
  }

  template <class N>
  SCE_INLINE void put(std::size_t i, const N& result) const {
    const auto unreported = needs_no_report(result);
    if (SCE_DETAIL_LIKELY(all(unreported))) return store(result, this->out[0] + i);
    store_where(unreported, result, this->out[0] + i);
    mark(i, lane_bits(!unreported));
  }

  // A complex result is judged by its larger part.
  template <class N>
  [[nodiscard]] SCE_INLINE auto fits_as_complex(const cartesian<N>& f) const {
    return fits(f.re) && fits(f.im) && needs_no_report(larger_part(f));
  }

  // Several outputs, or the two parts of a complex one.
  template <class N, std::size_t Count>
  SCE_INLINE void put(std::size_t i, const std::array<N, Count>& results) const {
    if constexpr (std::is_same_v<T, real>) {
      put_several(i, results);
    } else {
      put_parts(i, results[0], results[1]);
    }
  }

 private:
  template <class N>
  SCE_INLINE void put_parts(std::size_t i, const N& re, const N& im) const {
    std::array<std::array<double, lanes_in<N>>, 2> parts;
    store(re, parts[0].data());
    store(im, parts[1].data());
    const auto unreported = fits_as_complex(cartesian<N>(re, im));
    const std::uint64_t marks = SCE_DETAIL_LIKELY(all(unreported)) ? 0 : lane_bits(!unreported);
    unrolled<lanes_in<N>>([&](std::size_t n) SCE_LAMBDA {
      if ((marks >> n & 1U) == 0)
        this->out[0][i + n] = {static_cast<real>(parts[0][n]), static_cast<real>(parts[1][n])};
    });
    if (marks != 0) mark(i, marks);
  }

  // The later outputs, such as derivatives, may be as small as they like.
  template <class N, std::size_t Count>
  SCE_INLINE void put_several(std::size_t i, const std::array<N, Count>& results) const {
    auto unreported = needs_no_report(results[0]);
    unrolled<Count - 1>([&](std::size_t k)
                            SCE_LAMBDA { unreported = unreported && fits(results[k + 1]); });
    if (SCE_DETAIL_LIKELY(all(unreported))) {
      return unrolled<Count>([&](std::size_t k)
                                 SCE_LAMBDA { store(results[k], this->out[k] + i); });
    }
    for (std::size_t k = 0; k < Count; ++k) store_where(unreported, results[k], this->out[k] + i);
    mark(i, lane_bits(!unreported));
  }
};
