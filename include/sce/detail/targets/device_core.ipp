// The core of the kernels on a CUDA device, which has FMA, no lanes, one rounding mode and no
// flags.

#ifdef __CUDACC__
namespace std = ::cuda::std;
namespace tables = detail::tables::on_device;
#endif

inline constexpr bool has_fma = true;
inline constexpr kernel_home home = kernel_home::device;

SCE_INLINE bool rounds_to_nearest() { return true; }
SCE_INLINE bool is_moderate(double /*v*/, double /*x*/) { return true; }
template <class Compute>
SCE_INLINE auto in_private_state(const Compute& compute) {
  return compute();
}
template <class Compute>
SCE_INLINE auto in_safe_state(bool /*moderate*/, const Compute& compute) {
  return compute();
}

// clang-format off
#include <sce/detail/arithmetic/scalar.ipp>
#include <sce/detail/arithmetic/no_lanes.ipp>
#include <sce/detail/targets/core.ipp>
#include <sce/detail/targets/methods.ipp>
#include <sce/detail/targets/real_calls.ipp>
// clang-format on

#ifdef __CUDACC__
// It has no definition, so the linker names it if device code has a call of another kind.
extern "C" __device__ void sce_device_code_takes_real_float_or_double_only();
#endif

// A public function, which answers as it would under a policy that ignores every error.
template <class Function, class T, class AtZero = without_poles, class V, class X>
SCE_INLINE answer_t<Function, T> call(const V& v, const X& x) {
  if constexpr (is_binary32_or_64<T>) {
    const auto order = static_cast<T>(v);
    const auto argument = static_cast<T>(x);
    if (!Function::accepts(order, argument)) {
      return Function::at_edge(call_site<T>{"", order, argument, 0, false, 0, Function::takes},
                               ignoring_errors<AtZero>());
    }
    constexpr bool full = std::is_same_v<T, double> || !Function::has_single_precision;
    const auto f = order_tail(v) == 0
                       ? real_kernel<Function, full>(static_cast<double>(v), argument)
                       : at_long_order<Function>(static_cast<double>(v), order_tail(v), argument);
    if constexpr (Function::outputs == 1) {
      return static_cast<T>(f);
    } else {
      return answer_of<Function, T>([&](std::size_t k) { return static_cast<T>(f[k]); });
    }
  } else {
#ifdef __CUDACC__
    sce_device_code_takes_real_float_or_double_only();
    __builtin_unreachable();
#endif
  }
}
