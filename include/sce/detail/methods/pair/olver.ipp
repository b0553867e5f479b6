// K near the turning point z = i v, from the Hankel functions of Olver's expansion
// (methods/olver/complex.ipp). With w the image of z in the first quadrant (DLMF 10.27.8),
//   K_v(z) = (pi / (2 i)) e^(-i pi v / 2) H2_v(-i w)         for Re z >= 0,
// and for Re z < 0 it is the same with the conjugate of H1 = 2 J - H2 in the place of H2.
// Region: v >= 32 and |rho| < 28.
// Error:  at most 6.5 eps; worst seen at v = 37.780525942863875,
//         z = 27.060977412854658 + 56.607737985911228 i.

// From the saddle point of w.
template <class Saddle>
SCE_INLINE complex_pair olver_pair(const Saddle& saddle, double v, const complex& z,
                                   bool with_next) {
  // Beyond this order a double-double cannot place z within the turning zone.
  if (v > 0x1p64) return {complex(1.0), complex(1.0), 0, {}, false};
  const bool left = z.re < 0;
  const olver_result found =
      olver_expansion(v, saddle.radius / saddle.order, saddle.angle, {left, true, with_next});
  const complex factor = times_i(cis_half_turns(-v / 2)) * -tables::half_pi[0];
  const auto member = [&](std::size_t k) SCE_LAMBDA {
    const complex hankel =
        times(found.common, rounded(left ? found.j[k] + found.j[k] - found.h2[k] : found.h2[k]));
    return times(factor, left ? conj(hankel) : hankel);
  };
  complex_pair k = {member(0), -member(1), 0, widened<dd>(z)};
  k.reduction = v;
  return k;
}
