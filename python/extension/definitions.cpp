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

template <class Function, class T>
void bundle_in_place(double v, double* numbers) {
  T z;
  std::memcpy(static_cast<void*>(&z), numbers, sizeof z);
  const auto outputs = one_call<Function>(v, z);
  std::memcpy(numbers, outputs.data(), sizeof outputs);
}

// Of a loop in float and one in double.
constexpr std::string_view real_types(std::size_t operands) {
  constexpr std::string_view longest = "ffffffffdddddddd";
  static_assert(longest.size() == 2 * (2 + detail::most_outputs));
  return longest.substr(longest.size() / 2 - operands, 2 * operands);
}

// A function of the argument alone.
template <class Function>
constexpr definition of_argument(std::string_view name) {
  definition own = {name,
                    1,
                    Function::outputs,
                    real_types(1 + Function::outputs),
                    {at_order<Function, 0, float>, at_order<Function, 0, double>}};
  if constexpr (Function::outputs == 1) own.real = one_call<Function, double>;
  if constexpr (Function::takes_complex) {
    own.loops[2] = at_order<Function, 0, complex_float>;
    own.loops[3] = at_order<Function, 0, complex_double>;
    if constexpr (Function::outputs == 1) {
      own.types = "ffddFFDD";
      own.complex = in_place<one_call<Function, complex_double>>;
    } else {
      static_assert(Function::outputs == 4);
      own.types = "fffffdddddFFFFFDDDDD";
      own.complex = bundle_in_place<Function, complex_double>;
      own.real_bundle = bundle_in_place<Function, double>;
    }
  }
  return own;
}

// A function of an index, which a float could not hold.
template <class Function>
constexpr definition of_index(std::string_view name) {
  constexpr int inputs = detail::takes_order(Function::takes) ? 2 : 1;
  return {name, inputs, 1, inputs == 2 ? "ddd" : "dd", {index_loop<Function>}};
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
    definition real = {name,
                       2,
                       Function::outputs,
                       real_types(2 + Function::outputs),
                       {loop<Function, float>::run, loop<Function, double>::run}};
    if constexpr (Function::outputs == 1) real.real = one_call<Function, double>;
    return real;
  }
}

template <class Function, int Order>
constexpr definition of_one_order(std::string_view name) {
  return {name,
          1,
          1,
          "ddff",
          {at_order<Function, Order, double>, at_order<Function, Order, float>},
          [](double /*v*/, double x) { return one_call<Function>(Order, x); }};
}

template <class Function>
constexpr definition of_whole_order(std::string_view name) {
  return {name,
          2,
          1,
          "qddfffddd",
          {at_whole_order<Function, std::int64_t, double>, at_whole_order<Function, float, float>,
           at_whole_order<Function, double, double>},
          [](double n, double x) { return n == std::trunc(n) ? one_call<Function>(n, x) : NAN; }};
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

template <class Function, class Prime>
constexpr definition of_derivatives(std::string_view name) {
  constexpr loop_function complex = derivative_loop<Function, Prime, complex_double>;
  if constexpr (Function::is_complex_valued) {
    return {name, 3, 1, "dDqD", {complex}};
  } else {
    return {name, 3, 1, "ddqddDqD", {derivative_loop<Function, Prime, double>, complex}};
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
