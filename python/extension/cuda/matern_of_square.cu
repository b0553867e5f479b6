// The kernels of matern_of_square and of the derivatives that a fit needs.
#include <sce/detail/partials/matern.hpp>

#include "kernel.cuh"

namespace sce::python::cuda {

template <std::size_t B>
struct one_element<matern_in_square<B>> {
  __device__ static double at(double v, double s) {
    const double m = values::at<detail::functions::matern>(v, sqrt(s));
    return B > 0 && m > 0 ? m * detail::relative_derivative_in_square<values>(B, v, sqrt(s)) : m;
  }
};

template <>
struct one_element<matern_in_square_dv> {
  __device__ static double at(double v, double s) {
    return values::at<detail::functions::matern_hessian>(v, sqrt(s)).dv;
  }
};

template const char* launch<matern_in_square<0>>(const arrays&, const queue&);
template const char* launch<matern_in_square<1>>(const arrays&, const queue&);
template const char* launch<matern_in_square<2>>(const arrays&, const queue&);
template const char* launch<matern_in_square_dv>(const arrays&, const queue&);

}  // namespace sce::python::cuda
