// The scaled pair (scaled_pair.hpp) in the kernels, for one call or for lanes.

template <class N>
using complex_pair_of = scaled_pair<cartesian<N>, dd_of<N>>;
using complex_pair = complex_pair_of<double>;

// The exponent of the factor that takes the pair's members to K, or to e^z K.
template <bool Scaled, class N>
SCE_INLINE complex_dd_of<N> exponent_of(const complex_pair_of<N>& k, scale_form form,
                                        const cartesian<N>& z) {
  if (form == scale_form::any) {
    return Scaled ? k.log_scale : complex_dd_of<N>(k.log_scale.re - z.re, k.log_scale.im - z.im);
  }
  const N sign = (Scaled ? 1.0 : 0.0) - (form == scale_form::decay ? 1.0 : 0.0);
  return {{z.re * sign, -0.0}, {z.im * sign, -0.0}};
}
