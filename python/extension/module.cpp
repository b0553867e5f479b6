// The extension sce._core. It makes a ufunc of each function's loops; sce/_ufuncs.py documents
// them.
#define NPY_NO_DEPRECATED_API NPY_1_22_API_VERSION
#include <Python.h>
#include <numpy/arrayobject.h>
#include <numpy/ufuncobject.h>

#include <sce/version.hpp>
#include <string_view>

#include "loops.hpp"

namespace sce::python {
namespace {

static_assert(sizeof(npy_intp) == sizeof(std::ptrdiff_t));

// SciPy's kn, which truncates an order that is not whole, and warns. A run of one order is a loop.
template <class N, class T>
void whole_order_loop(char** args, const std::ptrdiff_t* length, const std::ptrdiff_t* steps,
                      void* data) {
  const strided<N> n = {args[0], steps[0]};
  std::array<T, 512> orders{};
  const std::ptrdiff_t size = n.step == 0 ? *length
                              : steps[2] == 0 || args[2] == n.first + n.step
                                  ? 1
                                  : std::ptrdiff_t{orders.size()};
  bool truncated = false;
  for (std::ptrdiff_t begin = 0; begin < *length; begin += size) {
    const std::ptrdiff_t count = std::min(size, *length - begin);
    for (std::size_t i = 0; i < static_cast<std::size_t>(n.step == 0 ? 1 : count); ++i) {
      const auto given = static_cast<T>(*n.at(static_cast<std::size_t>(begin) + i));
      orders[i] = std::trunc(given);
      truncated = truncated || std::islessgreater(orders[i], given);
    }
    std::array<char*, 3> all = {static_cast<char*>(static_cast<void*>(orders.data())),
                                args[1] + begin * steps[1], args[2] + begin * steps[2]};
    const std::array<std::ptrdiff_t, 3> all_steps = {n.step == 0 ? 0 : std::ptrdiff_t{sizeof(T)},
                                                     steps[1], steps[2]};
    loop<quantity::value, T>::run(all.data(), &count, all_steps.data(), data);
  }
  if (truncated) {
    const PyGILState_STATE state = PyGILState_Ensure();
    if (PyErr_Occurred() == nullptr)
      PyErr_WarnEx(PyExc_RuntimeWarning, "kn: the order was truncated to an integer", 1);
    PyGILState_Release(state);
  }
}

// The loops and their types are in SciPy's order, on which the types of the results depend.
struct definition {
  std::string_view name;
  int inputs;
  int outputs;
  int count;
  std::array<loop_function, 4> loops;
  std::array<char, 12> types;
};

constexpr char f = NPY_FLOAT;
constexpr char d = NPY_DOUBLE;
constexpr char cf = NPY_CFLOAT;
constexpr char cd = NPY_CDOUBLE;
constexpr std::array<char, 12> all_types = {f, f, f, d, d, d, f, cf, cf, d, cd, cd};

template <quantity Q>
definition function(std::string_view name) {
  if constexpr (Q <= quantity::log) {
    return {name,
            2,
            1,
            4,
            {loop<Q, float>::run, loop<Q, double>::run, loop<Q, std::complex<float>>::run,
             loop<Q, std::complex<double>>::run},
            all_types};
  } else {
    constexpr int outputs = detail::outputs_of(Q);
    return {name,
            2,
            outputs,
            2,
            {loop<Q, float>::run, loop<Q, double>::run},
            outputs == 1 ? all_types : std::array<char, 12>{f, f, f, f, f, d, d, d, d, d}};
  }
}

template <quantity Q, int Order>
definition of_one_order(std::string_view name) {
  return {name, 1, 1, 2, {at_order<Q, Order, double>, at_order<Q, Order, float>}, {d, d, f, f}};
}

// A ufunc keeps pointers into its definition. Null, with an exception set, for an unknown name.
definition* definition_of(const char* name) {
  static std::array all = {
      function<quantity::value>("kv"),
      function<quantity::scaled>("kve"),
      function<quantity::prime>("kv_prime"),
      function<quantity::log>("log_kv"),
      function<quantity::ratio>("kv_ratio"),
      function<quantity::order_derivative>("kv_dv"),
      function<quantity::matern>("matern"),
      function<quantity::matern_complement>("matern_complement"),
      function<quantity::matern_gradient>("matern_gradient"),
      function<quantity::log_gradient>("log_kv_gradient"),
      of_one_order<quantity::value, 0>("k0"),
      of_one_order<quantity::value, 1>("k1"),
      of_one_order<quantity::scaled, 0>("k0e"),
      of_one_order<quantity::scaled, 1>("k1e"),
      definition{"kn",
                 2,
                 1,
                 3,
                 {whole_order_loop<npy_int64, double>, whole_order_loop<float, float>,
                  whole_order_loop<double, double>},
                 {NPY_INT64, d, d, f, f, f, d, d, d}},
      definition{"series2", 2, 1, 4, series_loops(2), all_types},
      definition{"series4", 2, 1, 4, series_loops(4), all_types},
      definition{"series6", 2, 1, 4, series_loops(6), all_types},
      definition{"series8", 2, 1, 4, series_loops(8), all_types},
  };
  for (definition& each : all) {
    if (each.name == name) return &each;
  }
  PyErr_Format(PyExc_KeyError, "sce has no function %s", name);
  return nullptr;
}

PyObject* make_ufunc(PyObject* /*module*/, PyObject* arguments) {
  const char* name = nullptr;
  const char* text = nullptr;
  if (PyArg_ParseTuple(arguments, "ss", &name, &text) == 0) return nullptr;
  definition* found = definition_of(name);
  if (found == nullptr) return nullptr;
  Py_INCREF(arguments);  // the ufunc keeps a pointer to the text, and lives as long as the process
  static std::array<void*, 4> no_data{};
  // NOLINTNEXTLINE(*-reinterpret-cast): npy_intp may be another name of the same size
  auto* loops = reinterpret_cast<PyUFuncGenericFunction*>(found->loops.data());
  return PyUFunc_FromFuncAndData(loops, no_data.data(), found->types.data(), found->count,
                                 found->inputs, found->outputs, PyUFunc_None, name, text, 0);
}

PyObject* loop_address(PyObject* /*module*/, PyObject* arguments) {
  const char* name = nullptr;
  unsigned int index = 0;
  if (PyArg_ParseTuple(arguments, "sI", &name, &index) == 0) return nullptr;
  const definition* found = definition_of(name);
  if (found == nullptr) return nullptr;
  // NOLINTNEXTLINE(*-reinterpret-cast): for Numba's linker
  return PyLong_FromVoidPtr(reinterpret_cast<void*>(found->loops[index % found->loops.size()]));
}

}  // namespace
}  // namespace sce::python

PyMODINIT_FUNC PyInit__core() {
  static std::array<PyMethodDef, 3> methods = {
      {{"make_ufunc", sce::python::make_ufunc, METH_VARARGS, nullptr},
       {"loop_address", sce::python::loop_address, METH_VARARGS, nullptr}}};
  static PyModuleDef module = {PyModuleDef_HEAD_INIT,
                               "sce._core",
                               nullptr,
                               -1,
                               methods.data(),
                               nullptr,
                               nullptr,
                               nullptr,
                               nullptr};
  if (_import_array() < 0 || _import_umath() < 0) return nullptr;
  PyObject* result = PyModule_Create(&module);
  if (result != nullptr && PyModule_AddIntConstant(result, "version", SCE_VERSION) < 0)
    Py_CLEAR(result);
  return result;
}
