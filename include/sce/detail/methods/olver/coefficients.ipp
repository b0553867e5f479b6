// The four functions of zeta in Olver's uniform expansion (DLMF 10.20.4 and 10.20.7), for a real or
// a complex zeta:
//   A = sum_k A_k(zeta) / v^(2 k),   and likewise B, C and D.
// Each A_k is a Maclaurin series, so the turning point zeta = 0 is no special case.
// Region: v >= 32 and |zeta| < 1.25, where five terms in the order serve.
// Tables: tools/tables/olver.py.

enum class olver_function { a, b, c, d };

// The sum from the term k = First on. A_0 and D_0 are 1, so leaving that out keeps the digits of
// the rest. The later terms need fewer coefficients. One call fills its lanes with consecutive
// powers of zeta, which share the steps in zeta^lanes.
template <std::size_t First, class N, class Z>
SCE_OUTLINE SCE_FLATTEN Z olver_sum(olver_function which, const N& inverse_square, const Z& zeta) {
  using Work = std::conditional_t<is_lanes<N>, N, pack>;
  using Coefficients = std::conditional_t<is_lanes<N>, double, Work>;
  constexpr std::size_t width = lanes_in<Coefficients>;
  const auto& table = tables::olver_coefficients[static_cast<std::size_t>(which)];
  Z stride = zeta;
  for (std::size_t n = 1; n < width; n *= 2) stride = stride * stride;

  auto sum = same_kind_t<Z, Work>(Work(0.0));
  unrolled<5 - First>([&](auto step) SCE_LAMBDA {
    constexpr std::size_t k = 4 - decltype(step)::value;
    constexpr std::size_t count = (k == 0 ? 40 : 48 - 8 * k) / width;
    const auto coefficient = [&](std::size_t j)
                                 SCE_LAMBDA { return load<Coefficients>(table[k] + j * width); };
    if constexpr (is_cartesian<Z>) {
      sum = sum * Work(inverse_square) +
            real_polynomial(count - 1, coefficient, cartesian<Work>(stride.re, stride.im));
    } else {
      sum = multiply_add(sum, inverse_square,
                         polynomial<count>(array_of<count>(coefficient).data(), Work(stride)));
    }
  });
  if constexpr (is_lanes<N>) {
    return First == 0 ? sum : sum * inverse_square;
  } else {
    return lanes_polynomial(sum, zeta) * (First == 0 ? 1 : inverse_square);
  }
}
