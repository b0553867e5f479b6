// Complex arithmetic on the real and the imaginary part at once. One call has both parts in a
// register, which halves the work of a recurrence.

template <class N>
class packed_complex {
 public:
  SCE_INLINE packed_complex(const N& re, const N& im) {
    if constexpr (size == 2) {
      parts_ = {re, im};
    } else {
      parts_[0] = interleaved(part(re), part(im))[0];
    }
  }

  [[nodiscard]] SCE_INLINE cartesian<N> unpacked() const {
    if constexpr (size == 2) {
      return {parts_[0], parts_[1]};
    } else {
      return {first_lane(parts_[0]), first_lane(reversed(parts_[0]))};
    }
  }

  // For one call. The standard lays a complex number out as an array of its parts.
  SCE_INLINE void store_in(std::complex<double>* to) const {
    auto* parts = reinterpret_cast<double*>(to);  // NOLINT(*-reinterpret-cast)
    unrolled<size>([&](std::size_t i) SCE_LAMBDA { store(parts_[i], parts + i); });
  }

  [[nodiscard]] SCE_INLINE packed_complex swapped() const {
    return each([&](std::size_t i)
                    SCE_LAMBDA { return size == 2 ? parts_[size - 1 - i] : reversed(parts_[0]); });
  }

  SCE_INLINE packed_complex operator+(const packed_complex& b) const {
    return each([&](std::size_t i) SCE_LAMBDA { return parts_[i] + b.parts_[i]; });
  }
  SCE_INLINE packed_complex operator-(const packed_complex& b) const {
    return each([&](std::size_t i) SCE_LAMBDA { return parts_[i] - b.parts_[i]; });
  }
  SCE_INLINE packed_complex operator*(const packed_complex& b) const {
    return each([&](std::size_t i)
                    SCE_LAMBDA { return kernel_products::product(parts_[i], b.parts_[i]); });
  }
  [[nodiscard]] SCE_INLINE packed_complex times_plus(const packed_complex& b,
                                                     const packed_complex& c) const {
    return each([&](std::size_t i)
                    SCE_LAMBDA { return multiply_add(parts_[i], b.parts_[i], c.parts_[i]); });
  }
  [[nodiscard]] SCE_INLINE packed_complex product_error(const packed_complex& b) const {
    return each([&](std::size_t i) SCE_LAMBDA {
      return kernel_products::product_error(parts_[i], b.parts_[i], parts_[i] * b.parts_[i]);
    });
  }
  [[nodiscard]] SCE_INLINE packed_complex sum_error(const packed_complex& b) const {
    const packed_complex taken = (*this + b) - *this;
    return (*this - ((*this + b) - taken)) + (b - taken);
  }

  template <class Mask>
  SCE_INLINE void hold(const Mask& m, const packed_complex& old) {
    *this = each([&](std::size_t i) SCE_LAMBDA { return select(m, old.parts_[i], parts_[i]); });
  }

 private:
  using part = std::conditional_t<is_lanes<N>, N, pack_of<2>>;
  static constexpr std::size_t size = std::is_same_v<part, N> ? 2 : 1;

  template <class Part>
  [[nodiscard]] SCE_INLINE packed_complex each(const Part& part_at) const {
    packed_complex result = *this;
    unrolled<size>([&](std::size_t i) SCE_LAMBDA { result.parts_[i] = part_at(i); });
    return result;
  }

  std::array<part, size> parts_;
};

// A factor f, laid out so that f y = along y + across y.swapped().
template <class N>
struct packed_factor {
  packed_complex<N> along;
  packed_complex<N> across;

  SCE_INLINE packed_factor(const N& re, const N& im) : along(re, re), across(-im, im) {}

  [[nodiscard]] SCE_INLINE packed_complex<N> times(const packed_complex<N>& y) const {
    return along.times_plus(y, across * y.swapped());
  }

  // f y + c.
  [[nodiscard]] SCE_INLINE packed_complex<N> times_plus(const packed_complex<N>& y,
                                                        const packed_complex<N>& c) const {
    return across.times_plus(y.swapped(), along.times_plus(y, c));
  }

  [[nodiscard]] SCE_INLINE packed_factor scaled(const N& a) const {
    if constexpr (is_lanes<N>) return {along.unpacked().re * a, across.unpacked().im * a};
    packed_factor result = *this;
    result.along = along * packed_complex<N>(a, a);
    result.across = across * packed_complex<N>(a, a);
    return result;
  }

  SCE_INLINE void operator+=(const packed_factor& other) {
    if constexpr (is_lanes<N>) {  // half the sums of four vectors would be repeats
      *this = {along.unpacked().re + other.along.unpacked().re,
               across.unpacked().im + other.across.unpacked().im};
    } else {
      along = along + other.along;
      across = across + other.across;
    }
  }
};
