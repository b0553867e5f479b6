// The series of Debye's expansion (expansion.hpp; DLMF 10.41.4) for complex z, from a table of its
// coefficients. Its even and its odd terms are summed apart, since their sum gives I and their
// difference K.
// Region: |rho| >= 28, where rho is the distance from the turning point.
// Error:  the first dropped term is under 2^-56.
// Tables: tools/tables/debye.py.

// The sums of P_k(q) w^k over even k from 2, and over odd k. One call fills the lanes with
// consecutive k.
template <class N>
SCE_OUTLINE SCE_FLATTEN std::array<cartesian<N>, 2> sum_debye_terms(const double* table,
                                                                    const cartesian<N>& q,
                                                                    const cartesian<N>& w) {
  constexpr std::size_t terms = std::size(tables::debye_coefficients[0]);
  constexpr std::size_t width = is_lanes<N> ? 1 : lanes;
  alignas(64) std::array<std::array<N, terms>, 2> p;
  unrolled<terms / width>([&](std::size_t block) SCE_LAMBDA {
    const std::size_t first = block * width;
    const auto coefficient = [&](std::size_t j) SCE_LAMBDA {
      return is_lanes<N> ? pack(table[j * terms + first]) : load(table + j * terms + first);
    };
    const cartesian<pack> sum =
        real_polynomial(first + width, coefficient, cartesian<pack>(q.re, q.im));
    if constexpr (is_lanes<N>) {
      p[0][first] = sum.re;
      p[1][first] = sum.im;
    } else {
      store(sum.re, &p[0][first]);
      store(sum.im, &p[1][first]);
    }
  });
  const cartesian<N> square = times(w, w);
  const cartesian<N> fourth = times(square, square);
  std::array<cartesian<N>, 4> sums;  // by k modulo 4, whose chains of steps are half as long
  SCE_UNROLL(16)
  for (std::size_t k = terms; k > 0; --k) {
    const cartesian<N> term(p[0][k - 1], p[1][k - 1]);
    sums[(k - 1) % 4] = k + 4 > terms ? term : times_plus(sums[(k - 1) % 4], fourth, term);
  }
  return {times(times_plus(sums[3], square, sums[1]), square),
          times(times_plus(sums[2], square, sums[0]), w)};
}

template <class Math, class Saddle, class N>
SCE_INLINE debye_expansion<Math, cartesian<N>> expansion_in(const Saddle& saddle, const N& v,
                                                            bool with_next) {
  using Z = cartesian<N>;
  return {v, saddle,
          [with_next](const Z& q, const Z& w) SCE_TARGET {
            const std::array<Z, 2> sums = sum_debye_terms(tables::debye_coefficients[0], q, w);
            std::array<Z, 2> weighted;
            if (with_next) weighted = sum_debye_terms(tables::weighted_debye_coefficients[0], q, w);
            return debye_sums<Z>{sums[0] + N(1.0), sums[1], weighted[0], weighted[1]};
          },
          with_next};
}
