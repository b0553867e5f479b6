// The first terms of Hankel's expansion (DLMF 10.40.2), with c = v^2 - 1/4:
//   K_v(x) = sqrt(pi / (2 x)) e^-x (1 + c / (2 x) + c (c - 2) / (8 x^2)).
// Region: hankel_region, where the next term is under 2^-65.
// Error:  at most 0.55 ulp; worst seen at v = 0.0149251671397157, x = 2.6316713678084414e+83.

template <class Request, class N>
SCE_INLINE unrounded<N> hankel(const N& v, const N& x) {
  const N c = multiply_add(v, v, -0.25);
  const N w = 0.5 / min(x, 0x1p100);
  // At a lower scale, where the prefactor's square is far from underflow.
  const N lowered = x * 0x1p-400;
  const near_power<N> root = hankel_prefactor<true>(lowered, 1.0 / lowered);
  const N excess = c * w * multiply_add(c - 2.0, w * 0.5, 1.0);

  unrounded<N> k;
  const N leading = root.head * 0x1p-200;
  k.value = dd_of<N>(leading, leading * (excess + root.tail));
  k.weighted = is_scaled<Request>;
  if constexpr (!is_scaled<Request>) k.set_scale(logarithm<N>::of(-x), size::any);
  if constexpr (Request::derivative) {
    k.derivative = with_excess(k.value.number, multiply_add(2.0 * c, w * w, w));
  }
  return k;
}
