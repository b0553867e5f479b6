// The loops of the series, which take as long to compile as all the others.
#include "loops.hpp"

namespace sce::python {
namespace {

template <int M>
struct series_policy : policy<silent, method<series<M>>, fallback<none>>, detail::with_poles {};

template <int M, class T>
void series_loop(char** args, const std::ptrdiff_t* length, const std::ptrdiff_t* steps,
                 void* /*data*/) {
  using V = typename detail::components<T>::real;
  using Wide = detail::result_t<double, T>;
  const strided<V> v = {args[0], steps[0]};
  const strided<T> z = {args[1], steps[1]};
  const strided<T> out = {args[2], steps[2]};
  for (std::size_t i = 0; i < static_cast<std::size_t>(*length); ++i) {
    *out.at(i) = static_cast<T>(
        detail::call<quantity::value>(double{*v.at(i)}, Wide(*z.at(i)), series_policy<M>()));
  }
  drop_flags();
}

template <int M>
constexpr std::array<loop_function, 4> loops_of = {series_loop<M, float>, series_loop<M, double>,
                                                   series_loop<M, std::complex<float>>,
                                                   series_loop<M, std::complex<double>>};

}  // namespace

std::array<loop_function, 4> series_loops(int m) {
  return m == 2 ? loops_of<2> : m == 4 ? loops_of<4> : m == 6 ? loops_of<6> : loops_of<8>;
}

}  // namespace sce::python
