// The routines of Amos's package (ACM Algorithm 644), by Fortran's calling convention, on our calls
// and sequences. Its scale factors are ours. See docs/unedited.md for what each argument means.
#include <sce/bessel.hpp>
#include <sce/detail/front/chunks.hpp>

namespace {

namespace bmp = boost::math::policies;
namespace detail = sce::detail;
using namespace sce::detail::functions;  // NOLINT(google-build-using-namespace)

// An error shows in the result alone.
using silent =
    bmp::policy<bmp::domain_error<bmp::ignore_error>, bmp::overflow_error<bmp::ignore_error>,
                bmp::evaluation_error<bmp::ignore_error>>;

// The values of IERR. We lose no precision, so its 3 never arises.
enum error : int { none = 0, bad_input = 1, overflow = 2, too_large = 4, no_memory = 5 };

struct status {
  error ierr;
  int nz = 0;  // the number of results that have underflowed to 0

  void report(int* underflows, int* code) const {
    *underflows = nz;
    *code = ierr;
  }
};

// The routines in double precision keep the real and the imaginary parts in two arrays.
template <class T>
struct output {
  T* re;
  T* im;
  std::size_t stride;

  void set(std::size_t k, const std::complex<T>& f) const {
    re[k * stride] = f.real();
    im[k * stride] = f.imag();
  }
};
output<double> apart(double* re, double* im) { return {re, im, 1}; }
output<float> together(float* parts) { return {parts, parts + 1, 2}; }

// The whole negative axis lies above the cut.
template <class T>
std::complex<T> argument(T re, T im) {
  return {re, im == 0 ? T(0) : im};
}

// For results of which some are not normal numbers. A NaN that goes in comes out, and is no error.
template <class T>
status diagnosis(T v, std::complex<T> z, const std::complex<T>* f, std::size_t count) {
  if (std::isnan(v) || std::isnan(z.real()) || std::isnan(z.imag())) return {none};
  if (std::isinf(v) || std::isinf(z.real()) || std::isinf(z.imag())) return {too_large};
  status found = {none};
  for (std::size_t k = 0; k < count; ++k) {
    if (std::isinf(f[k].real()) || std::isinf(f[k].imag())) return {overflow};
    if (std::isnan(f[k].real())) return {too_large};
    if (f[k] == T(0) && z != T(0)) ++found.nz;
  }
  return found;
}

template <class Function, class T>
status one_value(T v, std::complex<T> z, const output<T>& out) {
  const std::complex<T> f = detail::call<Function>(v, z, silent());
  out.set(0, f);
  return detail::is_normal(detail::cartesian<T>(f.real(), f.imag())) ? status{none}
                                                                     : diagnosis(v, z, &f, 1);
}

// A sequence needs its terms side by side. This many have room on the stack.
constexpr std::size_t short_sequence = 256;

template <class Function, class T>
SCE_DETAIL_NOINLINE status sequence(T v, std::complex<T> z, std::size_t count,
                                    const output<T>& out) {
  std::array<T, 2 * short_sequence> on_stack;
  const auto on_heap =
      count > short_sequence ? detail::allocated_or_null<std::complex<T>>(count) : nullptr;
  if (count > short_sequence && !on_heap) return {no_memory};
  // NOLINTNEXTLINE(*-reinterpret-cast): an array of complex numbers would first be set to 0
  auto* const terms = on_heap ? on_heap.get() : reinterpret_cast<std::complex<T>*>(on_stack.data());
  auto run = detail::sequence_of<Function, silent>(
      v, z, detail::flat_range<std::complex<T>>{terms, count}, 1);
  detail::write_sequence<Function>(run, detail::no_index, silent());
  for (std::size_t k = 0; k < count; ++k) out.set(k, terms[k]);
  return run.all_normal ? status{none} : diagnosis(v, z, terms, count);
}

template <class Plain, class Scaled, class T>
status bessel(std::complex<T> z, T v, int kode, int n, const output<T>& out) noexcept {
  constexpr bool has_pole =
      !std::is_same_v<Plain, cyl_bessel_i> && !std::is_same_v<Plain, cyl_bessel_j>;
  if (std::isless(v, T(0)) || n < 1 || kode < 1 || kode > 2 || (has_pole && z == T(0)))
    return {bad_input};
  if (n == 1) return kode == 1 ? one_value<Plain>(v, z, out) : one_value<Scaled>(v, z, out);
  const auto count = static_cast<std::size_t>(n);
  return kode == 1 ? sequence<Plain>(v, z, count, out) : sequence<Scaled>(v, z, count, out);
}

template <class T>
status hankel(std::complex<T> z, T v, int kode, int m, int n, const output<T>& out) noexcept {
  if (m == 1) return bessel<cyl_hankel_1, cyl_hankel_1_scaled>(z, v, kode, n, out);
  if (m == 2) return bessel<cyl_hankel_2, cyl_hankel_2_scaled>(z, v, kode, n, out);
  return {bad_input};
}

// ID is the order of the derivative.
template <bool IsBi, class T>
status airy_function(std::complex<T> z, int id, int kode, const output<T>& out) noexcept {
  using std::conditional_t;
  if (id < 0 || id > 1 || kode < 1 || kode > 2) return {bad_input};
  constexpr std::array calls = {
      one_value<conditional_t<IsBi, airy_bi, airy_ai>, T>,
      one_value<conditional_t<IsBi, airy_bi_prime, airy_ai_prime>, T>,
      one_value<conditional_t<IsBi, airy_bi_scaled, airy_ai_scaled>, T>,
      one_value<conditional_t<IsBi, airy_bi_prime_scaled, airy_ai_prime_scaled>, T>};
  return calls[static_cast<std::size_t>(2 * (kode - 1) + id)](0, z, out);
}

}  // namespace

#ifdef _WIN32
#define SCE_AMOS extern "C" __declspec(dllexport) void
#else
#define SCE_AMOS extern "C" __attribute__((visibility("default"))) void
#endif

// NOLINTBEGIN(readability-identifier-naming): Fortran's names
SCE_AMOS zbesi_(const double* zr, const double* zi, const double* fnu, const int* kode,
                const int* n, double* cyr, double* cyi, int* nz, int* ierr) {
  bessel<cyl_bessel_i, cyl_bessel_i_scaled>(argument(*zr, *zi), *fnu, *kode, *n, apart(cyr, cyi))
      .report(nz, ierr);
}
SCE_AMOS zbesj_(const double* zr, const double* zi, const double* fnu, const int* kode,
                const int* n, double* cyr, double* cyi, int* nz, int* ierr) {
  bessel<cyl_bessel_j, cyl_bessel_j_scaled>(argument(*zr, *zi), *fnu, *kode, *n, apart(cyr, cyi))
      .report(nz, ierr);
}
SCE_AMOS zbesk_(const double* zr, const double* zi, const double* fnu, const int* kode,
                const int* n, double* cyr, double* cyi, int* nz, int* ierr) {
  bessel<cyl_bessel_k, cyl_bessel_k_scaled>(argument(*zr, *zi), *fnu, *kode, *n, apart(cyr, cyi))
      .report(nz, ierr);
}
SCE_AMOS zbesy_(const double* zr, const double* zi, const double* fnu, const int* kode,
                const int* n, double* cyr, double* cyi, int* nz, double* /*cwrkr*/,
                double* /*cwrki*/, int* ierr) {
  bessel<cyl_neumann, cyl_neumann_scaled>(argument(*zr, *zi), *fnu, *kode, *n, apart(cyr, cyi))
      .report(nz, ierr);
}
SCE_AMOS zbesh_(const double* zr, const double* zi, const double* fnu, const int* kode,
                const int* m, const int* n, double* cyr, double* cyi, int* nz, int* ierr) {
  hankel(argument(*zr, *zi), *fnu, *kode, *m, *n, apart(cyr, cyi)).report(nz, ierr);
}
SCE_AMOS zairy_(const double* zr, const double* zi, const int* id, const int* kode, double* air,
                double* aii, int* nz, int* ierr) {
  airy_function<false>(argument(*zr, *zi), *id, *kode, apart(air, aii)).report(nz, ierr);
}
SCE_AMOS zbiry_(const double* zr, const double* zi, const int* id, const int* kode, double* bir,
                double* bii, int* ierr) {
  *ierr = airy_function<true>(argument(*zr, *zi), *id, *kode, apart(bir, bii)).ierr;
}

SCE_AMOS cbesi_(const float* z, const float* fnu, const int* kode, const int* n, float* cy, int* nz,
                int* ierr) {
  bessel<cyl_bessel_i, cyl_bessel_i_scaled>(argument(z[0], z[1]), *fnu, *kode, *n, together(cy))
      .report(nz, ierr);
}
SCE_AMOS cbesj_(const float* z, const float* fnu, const int* kode, const int* n, float* cy, int* nz,
                int* ierr) {
  bessel<cyl_bessel_j, cyl_bessel_j_scaled>(argument(z[0], z[1]), *fnu, *kode, *n, together(cy))
      .report(nz, ierr);
}
SCE_AMOS cbesk_(const float* z, const float* fnu, const int* kode, const int* n, float* cy, int* nz,
                int* ierr) {
  bessel<cyl_bessel_k, cyl_bessel_k_scaled>(argument(z[0], z[1]), *fnu, *kode, *n, together(cy))
      .report(nz, ierr);
}
SCE_AMOS cbesy_(const float* z, const float* fnu, const int* kode, const int* n, float* cy, int* nz,
                float* /*cwrk*/, int* ierr) {
  bessel<cyl_neumann, cyl_neumann_scaled>(argument(z[0], z[1]), *fnu, *kode, *n, together(cy))
      .report(nz, ierr);
}
SCE_AMOS cbesh_(const float* z, const float* fnu, const int* kode, const int* m, const int* n,
                float* cy, int* nz, int* ierr) {
  hankel(argument(z[0], z[1]), *fnu, *kode, *m, *n, together(cy)).report(nz, ierr);
}
SCE_AMOS cairy_(const float* z, const int* id, const int* kode, float* ai, int* nz, int* ierr) {
  airy_function<false>(argument(z[0], z[1]), *id, *kode, together(ai)).report(nz, ierr);
}
SCE_AMOS cbiry_(const float* z, const int* id, const int* kode, float* bi, int* ierr) {
  *ierr = airy_function<true>(argument(z[0], z[1]), *id, *kode, together(bi)).ierr;
}

// NOLINTEND(readability-identifier-naming)
