// Every function's loops.
#include "derivatives.hpp"
#include "spherical.hpp"

namespace sce::python {
namespace {

using complex_float = std::complex<float>;
using complex_double = std::complex<double>;
constexpr std::string_view all_types = "fffdddfFFdDD";

template <complex_double (*Call)(double, complex_double)>
void in_place(double v, double* parts) {
  const complex_double f = Call(v, {parts[0], parts[1]});
  parts[0] = f.real();
  parts[1] = f.imag();
}

template <class Function>
constexpr definition function(std::string_view name) {
  if constexpr (Function::is_complex_valued) {
    return {name,
            2,
            1,
            "fFFdDD",
            {loop<Function, complex_float>::run, loop<Function, complex_double>::run},
            nullptr,
            in_place<one_call<Function, complex_double>>};
  } else if constexpr (Function::takes_complex) {
    return {name,
            2,
            1,
            all_types,
            {loop<Function, float>::run, loop<Function, double>::run,
             loop<Function, complex_float>::run, loop<Function, complex_double>::run},
            one_call<Function, double>,
            in_place<one_call<Function, complex_double>>};
  } else {
    constexpr std::size_t operands = 2 + Function::outputs;
    definition real = {name,
                       2,
                       Function::outputs,
                       std::string_view("ffffffffdddddddd").substr(8 - operands, 2 * operands),
                       {loop<Function, float>::run, loop<Function, double>::run}};
    if constexpr (Function::outputs == 1) real.real = one_call<Function, double>;
    return real;
  }
}

template <class Function, int Order>
constexpr definition of_one_order(std::string_view name) {
  return {
      name, 1, 1, "ddff", {at_order<Function, Order, double>, at_order<Function, Order, float>}};
}

template <class Function>
constexpr definition of_whole_order(std::string_view name) {
  return {name,
          2,
          1,
          "qddfffddd",
          {at_whole_order<Function, std::int64_t, double>, at_whole_order<Function, float, float>,
           at_whole_order<Function, double, double>}};
}

template <class Spherical>
constexpr definition of_spherical(std::string_view name) {
  return {name,
          2,
          1,
          "qddqDDqffqFF",
          {Spherical::template run<double>, Spherical::template run<complex_double>,
           Spherical::template run<float>, Spherical::template run<complex_float>},
          Spherical::template at<double>,
          in_place<Spherical::template at<complex_double>>};
}

template <class Function, class Prime, int Sign, int Direction>
constexpr definition of_derivatives(std::string_view name) {
  using rule = derivatives<Function, Prime, Sign, Direction>;
  if constexpr (Function::is_complex_valued) {
    return {name, 3, 1, "dDqD", {rule::template run<complex_double>}};
  } else {
    return {
        name, 3, 1, "ddqddDqD", {rule::template run<double>, rule::template run<complex_double>}};
  }
}

template <int M>
constexpr definition of_series(std::string_view name) {
  return {name,
          2,
          1,
          all_types,
          {series_loop<M, float>, series_loop<M, double>, series_loop<M, complex_float>,
           series_loop<M, complex_double>}};
}

constexpr definition definitions[] = {
#include "definitions.inc"
};

}  // namespace

const definition* definition_of(std::string_view name) {
  for (const definition& each : definitions) {
    if (each.name == name) return &each;
  }
  return nullptr;
}

}  // namespace sce::python
