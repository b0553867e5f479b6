// K near the turning point z = i v, from the Hankel functions of Olver's expansion
// (methods/olver/complex.ipp). With w the image of z in the first quadrant (DLMF 10.27.8),
//   K_v(z) = (pi / (2 i)) e^(-i pi v / 2) H2_v(-i w)         for Re z >= 0,
// and for Re z < 0 it is the same at the mirror image of -i w, above the real axis.
// Region: v >= 32 and |rho| < 28.
// Error:  at most 6.5 eps; worst seen at v = 37.780525942863875,
//         z = 27.060977412854658 + 56.607737985911228 i.

// From the saddle point of w.
template <class Saddle>
SCE_INLINE complex_pair olver_pair(const Saddle& saddle, double v, const complex& z,
                                   bool with_next) {
  // Beyond this order a double-double cannot place z within the turning zone.
  if (v > 0x1p64) return {complex(1.0), complex(1.0), 0, {}, false};
  const auto placed = [&](const complex_dd& part)
                          SCE_LAMBDA { return z.re < 0 ? conj(part) : part; };
  const olver_result found = olver_expansion(v, placed(saddle.radius / saddle.order),
                                             placed(atanh_of(saddle)), {false, true, with_next});
  const complex factor = times_i(cis_half_turns(-v / 2)) * -tables::half_pi[0];
  const auto member = [&](std::size_t k) SCE_LAMBDA {
    return times(factor, times(found.common, rounded(found.h2[k])));
  };
  complex_pair k = {member(0), -member(1), 0, widened<dd>(z)};
  k.reduction = v;
  return k;
}
