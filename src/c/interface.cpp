// The C interface: the C++ calls, under a policy with libm's errors.
#include <sce/sce.h>

#include <cerrno>
#include <sce/detail/front/array_call.hpp>

#include "drivers/kernel_tables.hpp"

namespace sce::detail {
namespace {

struct libm_policy
    : bmp::policy<bmp::domain_error<bmp::errno_on_error>, bmp::overflow_error<bmp::errno_on_error>,
                  bmp::evaluation_error<bmp::errno_on_error>,
                  bmp::underflow_error<bmp::ignore_error>, bmp::denorm_error<bmp::ignore_error>>,
      with_poles {};

template <quantity Q, class T>
SCE_DETAIL_NOINLINE T first_call(T v, T x) noexcept {
  return call_as<Q, T>(v, x, libm_policy());
}

// Straight to the kernel: the jump through kernels::real adds a twentieth to the quickest calls.
template <quantity Q, class T>
SCE_DETAIL_INLINE T one(T v, T x) noexcept {
  const real_kernel_table* known = real_dispatcher::table_if_known();
  if (SCE_DETAIL_UNLIKELY(known == nullptr)) return first_call<Q>(v, x);
  const real_kernel kernel = kernel_in(*known, Q, accuracy_for<T, libm_policy>);
  const outcome<T> k = {narrowed<T>(kernel(v, x)), true};
  return reported<Q>({function_name(Q), no_index}, v, x, k, libm_policy());
}

template <quantity Q>
SCE_DETAIL_INLINE sce_complex one(double v, sce_complex z) noexcept {
  const auto k = call_as<Q, std::complex<double>>(v, std::complex(z.re, z.im), libm_policy());
  return {k.real(), k.imag()};
}

template <quantity Q>
SCE_DETAIL_INLINE sce_gradient one_gradient(double v, double x) noexcept {
  const gradient<double> g = call_as<Q, double>(v, x, libm_policy());
  return {g.value, g.dv, g.dx};
}

template <class Input, class... Outputs>
bool is_usable(std::size_t n, Input input, const Outputs*... out) {
  if constexpr (std::is_pointer_v<Input>) {
    return input != nullptr && (... && (out != nullptr && !partly_overlap(input, out, n)));
  } else {
    return true;
  }
}

template <class T>
bool are_apart(std::size_t /*n*/, const T* /*only*/) {
  return true;
}
template <class T, class... Rest>
bool are_apart(std::size_t n, const T* first, const Rest*... rest) {
  return (... && (first != rest && !partly_overlap(first, rest, n))) && are_apart(n, rest...);
}

// Orders is one order or a pointer to n.
template <quantity Q, class Orders, class T, class... More>
SCE_DETAIL_INLINE void many(std::size_t n, Orders v, const T* x, T* out, More*... more) noexcept {
  if (n == 0) return;
  if (!is_usable(n, x, out, more...) || !is_usable(n, v, out, more...) ||
      !are_apart(n, out, more...)) {
    errno = EINVAL;
    return;
  }
  const libm_policy pol;
  array_call<Q, Orders, T, T, libm_policy>(v, x, {out, more...}, n, pol).template run<false>();
}

template <quantity Q, class Orders>
SCE_DETAIL_INLINE void many(std::size_t n, Orders v, const sce_complex* z,
                            sce_complex* out) noexcept {
  using Z = std::complex<double>;
  // NOLINTNEXTLINE(*-reinterpret-cast): the two have one layout
  many<Q>(n, v, reinterpret_cast<const Z*>(z), reinterpret_cast<Z*>(out));
}

}  // namespace
}  // namespace sce::detail

using sce::detail::many;
using sce::detail::one;
using sce::detail::one_gradient;
using sce::detail::quantity;

// NOLINTBEGIN(bugprone-macro-parentheses, readability-inconsistent-declaration-parameter-name)
#define SCE_FORMS(name, q, V, T)                                                                  \
  T sce_##name(V v, T x) { return one<quantity::q>(v, x); }                                       \
  void sce_##name##_array(size_t n, V v, const T* x, T* out) { many<quantity::q>(n, v, x, out); } \
  void sce_##name##_pairs(size_t n, const V* v, const T* x, T* out) {                             \
    many<quantity::q>(n, v, x, out);                                                              \
  }

#define SCE_REAL(name, q) SCE_FORMS(name, q, double, double) SCE_FORMS(name##f, q, float, float)

#define SCE_GRADIENT(name, q)                                                                      \
  sce_gradient sce_##name(double v, double x) { return one_gradient<quantity::q>(v, x); }          \
  void sce_##name##_array(size_t n, double v, const double* x, double* values, double* dvs,        \
                          double* dxs) {                                                           \
    many<quantity::q>(n, v, x, values, dvs, dxs);                                                  \
  }                                                                                                \
  void sce_##name##_pairs(size_t n, const double* v, const double* x, double* values, double* dvs, \
                          double* dxs) {                                                           \
    many<quantity::q>(n, v, x, values, dvs, dxs);                                                  \
  }

SCE_REAL(kv, value)
SCE_REAL(kve, scaled)
SCE_REAL(kvp, prime)
SCE_REAL(log_kv, log)
SCE_REAL(kv_ratio, ratio)
SCE_REAL(kv_dv, order_derivative)
SCE_REAL(matern, matern)
SCE_REAL(matern_complement, matern_complement)
SCE_FORMS(ckv, value, double, sce_complex)
SCE_FORMS(ckve, scaled, double, sce_complex)
SCE_FORMS(ckvp, prime, double, sce_complex)
SCE_FORMS(clog_kv, log, double, sce_complex)
SCE_GRADIENT(matern_gradient, matern_gradient)
SCE_GRADIENT(log_kv_gradient, log_gradient)
// NOLINTEND(bugprone-macro-parentheses, readability-inconsistent-declaration-parameter-name)
