// The loops of the series, which take long to compile.
#include "loops.hpp"

namespace sce::python {

template <int M>
struct series_policy : policy<silent, method<series<M>>, fallback<none>>, detail::with_poles {};

template <int M, class T>
bool series_loop(char* const* args, const std::ptrdiff_t* length, const std::ptrdiff_t* steps,
                 call_state* /*state*/) {
  using V = typename detail::components<T>::real;
  using Wide = detail::result_t<double, T>;
  const strided<V> v = {args[0], steps[0]};
  const strided<T> z = {args[1], steps[1]};
  const strided<T> out = {args[2], steps[2]};
  for (std::size_t i = 0; i < static_cast<std::size_t>(*length); ++i) {
    *out.at(i) = static_cast<T>(detail::call<functions::cyl_bessel_k>(
        double{*v.at(i)}, Wide(*z.at(i)), series_policy<M>()));
  }
  drop_flags();
  return false;
}

using any_loop = std::remove_pointer_t<loop_function>;
#define SCE_SERIES_LOOPS(M)                              \
  template any_loop series_loop<M, float>;               \
  template any_loop series_loop<M, double>;              \
  template any_loop series_loop<M, std::complex<float>>; \
  template any_loop series_loop<M, std::complex<double>>;
SCE_SERIES_LOOPS(2)
SCE_SERIES_LOOPS(4)
SCE_SERIES_LOOPS(6)
SCE_SERIES_LOOPS(8)

}  // namespace sce::python
