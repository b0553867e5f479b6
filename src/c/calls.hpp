// The C interface's calls: those of C++, under a policy with libm's errors.
#pragma once

#include <sce/sce.h>

#include <cerrno>
#include <optional>
#include <sce/detail/front/grid.hpp>

#include "kernel_tables.hpp"

namespace sce::detail::c {

struct libm_policy
    : bmp::policy<bmp::domain_error<bmp::errno_on_error>, bmp::overflow_error<bmp::errno_on_error>,
                  bmp::evaluation_error<bmp::errno_on_error>,
                  bmp::underflow_error<bmp::ignore_error>, bmp::denorm_error<bmp::ignore_error>>,
      with_poles {};

// Straight to the kernel: the jump through its entry point adds a twentieth to the quickest calls.
template <class Function, class T>
SCE_DETAIL_INLINE T one(T v, T x) noexcept {
  const auto* known = real_dispatcher<Function>::table_if_known();
  constexpr precision level = precision_for<T, libm_policy>;
  const outcome<T> f = {narrowed<T>(SCE_DETAIL_LIKELY(known != nullptr)
                                        ? known->calls[static_cast<std::size_t>(level)](v, x)
                                        : kernels::real_entry<Function>::call(level, v, x)),
                        true};
  return reported<Function>({Function::name, no_index}, v, x, f, libm_policy());
}

template <class Function>
SCE_DETAIL_INLINE sce_complex one(double v, sce_complex z) noexcept {
  const auto k =
      call_as<Function, std::complex<double>>(v, std::complex(z.re, z.im), libm_policy());
  return {k.real(), k.imag()};
}

// A function's several outputs, as a struct of C.
template <class Struct, class Function>
SCE_DETAIL_INLINE Struct several(double v, double x) noexcept {
  const auto outputs = outputs_of(call_as<Function, double>(v, x, libm_policy()));
  return aggregate_of<Struct>([&](std::size_t k) { return outputs[k]; },
                              std::make_index_sequence<Function::outputs>());
}

// A function of an index, at `count` indices from the first.
template <class Function>
void at_indices(std::size_t count, double v, int first, double* out) noexcept {
  // A negative count arrives as more elements than any array has.
  if (count > 0 && (out == nullptr || count > PTRDIFF_MAX / sizeof(double))) {
    errno = EINVAL;
    return;
  }
  call_at_indices<Function>(v, first, static_cast<long long>(count), out, libm_policy());
}

// Whether the pointers are not null and the arrays overlap only where an output is an input. If
// not, it sets errno.
template <class V, class T>
SCE_DETAIL_NOINLINE bool is_usable(std::size_t n, std::optional<const V*> orders, const T* x,
                                   std::initializer_list<const T*> outputs) {
  bool usable = x != nullptr && orders != nullptr;
  for (const T* const* out = outputs.begin(); out != outputs.end(); ++out) {
    usable = usable && *out != nullptr && !partly_overlap(x, *out, n) &&
             !(orders && partly_overlap(*orders, *out, n)) &&
             std::none_of(outputs.begin(), out, [&](const T* other) {
               return other == *out || partly_overlap(other, *out, n);
             });
  }
  if (!usable) errno = EINVAL;
  return usable;
}

// Orders is one order or a pointer to n.
template <class Function, class Orders, class T, class... More>
SCE_DETAIL_INLINE void many(std::size_t n, Orders v, const T* x, T* out, More*... more) noexcept {
  std::optional<const typename components<T>::real*> orders;
  if constexpr (std::is_pointer_v<Orders>) orders = v;
  if (n == 0 || !is_usable<typename components<T>::real, T>(n, orders, x, {out, more...})) return;
  const libm_policy pol;
  array_call<Function, Orders, T, T, libm_policy>(v, x, {out, more...}, n, pol)
      .template run<false>();
}

template <class Function, class Orders>
SCE_DETAIL_INLINE void many(std::size_t n, Orders v, const sce_complex* z,
                            sce_complex* out) noexcept {
  using Z = std::complex<double>;
  // NOLINTNEXTLINE(*-reinterpret-cast): the two have one layout
  many<Function>(n, v, reinterpret_cast<const Z*>(z), reinterpret_cast<Z*>(out));
}

// A sequence is a grid of one argument.
template <class Function, class T>
SCE_DETAIL_NOINLINE void grid(std::size_t count, double v, std::size_t n, const T* z,
                              T* out) noexcept {
  if (count == 0 || n == 0) return;
  // A negative count or n arrives as more elements than any array has.
  constexpr std::size_t most = PTRDIFF_MAX / sizeof(T);
  if (z == nullptr || out == nullptr || count > (n == 1 ? most : most / n) ||
      overlap(z, n, out, count * n)) {
    errno = EINVAL;
    return;
  }
  const libm_policy pol;
  grid_call<Function, double, T, T, libm_policy>(v, {z, n}, out, count, pol).template run<false>();
}

template <class Function>
SCE_DETAIL_INLINE void grid(std::size_t count, double v, std::size_t n, const sce_complex* z,
                            sce_complex* out) noexcept {
  using Z = std::complex<double>;
  // NOLINTNEXTLINE(*-reinterpret-cast): the two have one layout
  grid<Function, Z>(count, v, n, reinterpret_cast<const Z*>(z), reinterpret_cast<Z*>(out));
}

}  // namespace sce::detail::c
