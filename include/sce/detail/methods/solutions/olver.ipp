// The two solutions near the turning point w = i v, by Olver's expansion
// (methods/olver/complex.ipp; DLMF 10.20.4 and 10.20.6).
// Region: v >= 32 and |rho| < 28.
// Error:  at most 6 eps.

// From the saddle point. J alone needs H2 only at a negative order.
template <class Saddle>
SCE_INLINE two_solutions<double> olver_solutions(const Saddle& saddle, double order,
                                                 const complex& w, const cylinder_form& f) {
  const olver_result found =
      olver_expansion(std::abs(order), saddle.radius / saddle.order, atanh_of(saddle),
                      {true, f.solution != kind::first || order < 0, f.is_prime});
  two_solutions<double> s;
  s.common = found.common;
  s.second = {found.h2[0], found.h2[1], {dd(w.re), angle_of(w)}};
  s.first = {found.j[0], found.j[1], -s.second.exponent};
  return s;
}
