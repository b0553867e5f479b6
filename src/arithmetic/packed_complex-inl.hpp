// Complex arithmetic with both parts in one register, which halves the work of a recurrence.
#if defined(SCE_ARITHMETIC_PACKED_COMPLEX_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_ARITHMETIC_PACKED_COMPLEX_INL
#undef SCE_ARITHMETIC_PACKED_COMPLEX_INL
#else
#define SCE_ARITHMETIC_PACKED_COMPLEX_INL
#endif

#include "arithmetic/kernel_math-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

// A target with one lane takes two registers.
class packed_complex {
 public:
#if SCE_HAS_LANES
  HWY_INLINE packed_complex(double re, double im)
      : parts_{interleaved(doubles<2>(re), doubles<2>(im))[0]} {}
#else
  HWY_INLINE packed_complex(double re, double im) : parts_{re, im} {}
#endif

  [[nodiscard]] HWY_INLINE complex unpacked() const {
    return {first_lane(parts_[0]), first_lane(swapped().parts_[0])};
  }

  [[nodiscard]] HWY_INLINE packed_complex swapped() const {
    return each([&](std::size_t i) SCE_LAMBDA { return reversed(parts_[size - 1 - i]); });
  }

  // These work part by part.
  HWY_INLINE packed_complex operator+(const packed_complex& b) const {
    return each([&](std::size_t i) SCE_LAMBDA { return parts_[i] + b.parts_[i]; });
  }
  HWY_INLINE packed_complex operator-(const packed_complex& b) const {
    return each([&](std::size_t i) SCE_LAMBDA { return parts_[i] - b.parts_[i]; });
  }
  HWY_INLINE packed_complex operator*(const packed_complex& b) const {
    return each([&](std::size_t i) SCE_LAMBDA { return parts_[i] * b.parts_[i]; });
  }
  [[nodiscard]] HWY_INLINE packed_complex times_plus(const packed_complex& b,
                                                     const packed_complex& c) const {
    return each([&](std::size_t i)
                    SCE_LAMBDA { return multiply_add(parts_[i], b.parts_[i], c.parts_[i]); });
  }
  [[nodiscard]] HWY_INLINE packed_complex product_error(const packed_complex& b) const {
    return each([&](std::size_t i) SCE_LAMBDA {
      return kernel_products::product_error(parts_[i], b.parts_[i], parts_[i] * b.parts_[i]);
    });
  }
  [[nodiscard]] HWY_INLINE packed_complex sum_error(const packed_complex& b) const {
    const packed_complex taken = (*this + b) - *this;
    return (*this - ((*this + b) - taken)) + (b - taken);
  }

 private:
  static constexpr std::size_t size = 2 / lanes_in<pack_of<2>>;

  template <class Part>
  [[nodiscard]] HWY_INLINE packed_complex each(const Part& part) const {
    packed_complex result = *this;
    HWY_UNROLL(2)
    for (std::size_t i = 0; i < size; ++i) result.parts_[i] = part(i);
    return result;
  }

  std::array<pack_of<2>, size> parts_;
};

// A factor f, laid out so that f y = along y + across y.swapped().
struct packed_factor {
  packed_complex along;
  packed_complex across;

  HWY_INLINE explicit packed_factor(const complex& f) : along(f.re, f.re), across(-f.im, f.im) {}

  // f y + c.
  [[nodiscard]] HWY_INLINE packed_complex times_plus(const packed_complex& y,
                                                     const packed_complex& c) const {
    return across.times_plus(y.swapped(), along.times_plus(y, c));
  }

  [[nodiscard]] HWY_INLINE packed_factor scaled(double x) const {
    packed_factor product = *this;
    product.along = along * packed_complex(x, x);
    product.across = across * packed_complex(x, x);
    return product;
  }

  HWY_INLINE void operator+=(const packed_factor& other) {
    along = along + other.along;
    across = across + other.across;
  }
};

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
