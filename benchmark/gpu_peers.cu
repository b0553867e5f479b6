#include <sce/bessel.hpp>

#include "gpu/each_element.cuh"
#include "gpu_peers.hpp"

namespace gpu {
namespace {

// Each is a type whose call is the expression in v and x. CUDA overloads its functions for float.
#define SCE_CALL(name, expression)                             \
  struct name {                                                \
    template <class T>                                         \
    __device__ T operator()([[maybe_unused]] T v, T x) const { \
      return expression;                                       \
    }                                                          \
  }

SCE_CALL(their_j0, j0(x));
SCE_CALL(our_j0, sce::cyl_bessel_j(T(0), x));
SCE_CALL(their_y0, y0(x));
SCE_CALL(our_y0, sce::cyl_neumann(T(0), x));
SCE_CALL(their_jn, jn(static_cast<int>(v), x));
SCE_CALL(our_jn, sce::cyl_bessel_j(v, x));
SCE_CALL(their_yn, yn(static_cast<int>(v), x));
SCE_CALL(our_yn, sce::cyl_neumann(v, x));
SCE_CALL(their_i0, cyl_bessel_i0(x));
SCE_CALL(our_i0, sce::cyl_bessel_i(T(0), x));

}  // namespace

template <class T>
std::vector<peer<T>> peers() {
  return {{"j0", "j01", launch_each_element<their_j0>, launch_each_element<our_j0>},
          {"y0", "j01", launch_each_element<their_y0>, launch_each_element<our_y0>},
          {"jn", "integer", launch_each_element<their_jn>, launch_each_element<our_jn>},
          {"yn", "integer", launch_each_element<their_yn>, launch_each_element<our_yn>},
          {"cyl_bessel_i0", "k01", launch_each_element<their_i0>, launch_each_element<our_i0>}};
}

template std::vector<peer<float>> peers();
template std::vector<peer<double>> peers();

}  // namespace gpu
