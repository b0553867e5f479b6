// The extension sce._core. It makes a ufunc of each function's loops; sce/_ufuncs.py documents
// them.
#include "ufunc.hpp"  // first, for Python.h

#include <sce/version.hpp>
#include <string_view>

namespace sce::python {
namespace {

constexpr char f = NPY_FLOAT;
constexpr char d = NPY_DOUBLE;
constexpr char cf = NPY_CFLOAT;
constexpr char cd = NPY_CDOUBLE;
constexpr std::array<char, 12> all_types = {f, f, f, d, d, d, f, cf, cf, d, cd, cd};

template <class Function>
definition function(const char* name) {
  if constexpr (Function::takes_complex) {
    return definition::of<2, loop<Function, float>::run, loop<Function, double>::run,
                          loop<Function, std::complex<float>>::run,
                          loop<Function, std::complex<double>>::run>(name, 1, all_types);
  } else {
    constexpr int outputs = Function::outputs;
    return definition::of<2, loop<Function, float>::run, loop<Function, double>::run>(
        name, outputs,
        outputs == 1 ? all_types : std::array<char, 12>{f, f, f, f, f, d, d, d, d, d});
  }
}

template <class Function, int Order>
definition of_one_order(const char* name) {
  return definition::of<1, at_order<Function, Order, double>, at_order<Function, Order, float>>(
      name, 1, {d, d, f, f});
}

template <class Function>
definition of_whole_order(const char* name) {
  return definition::of<2, at_whole_order<Function, npy_int64, double>,
                        at_whole_order<Function, float, float>,
                        at_whole_order<Function, double, double>>(
      name, 1, {NPY_INT64, d, d, f, f, f, d, d, d});
}

template <int M>
definition of_series(const char* name) {
  return definition::of<2, series_loop<M, float>, series_loop<M, double>,
                        series_loop<M, std::complex<float>>, series_loop<M, std::complex<double>>>(
      name, 1, all_types);
}

// Null, with an exception set, for an unknown name.
definition* definition_of(std::string_view name) {
  static std::array all = {
#include "definitions.inc"
  };
  for (definition& each : all) {
    if (each.name == name) return &each;
  }
  PyErr_Format(PyExc_KeyError, "sce has no function %s", name.data());
  return nullptr;
}

PyObject* make_ufunc(PyObject* /*module*/, PyObject* arguments) {
  const char* name = nullptr;
  const char* text = nullptr;
  if (PyArg_ParseTuple(arguments, "ss", &name, &text) == 0) return nullptr;
  definition* found = definition_of(name);
  if (found == nullptr) return nullptr;
  Py_INCREF(arguments);  // the ufunc keeps a pointer to the text, and lives as long as the process
  return new_ufunc(*found, text);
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

// Compiled code cannot leave an exception set, so it raises its own if this returns false.
bool warn_from_numba() {
  const PyGILState_STATE state = PyGILState_Ensure();
  const bool passed = warn_of_truncation();
  PyErr_Clear();
  PyGILState_Release(state);
  return passed;
}

PyObject* warning_address(PyObject* /*module*/, PyObject* /*none*/) {
  return PyLong_FromVoidPtr(
      reinterpret_cast<void*>(warn_from_numba));  // NOLINT(*-reinterpret-cast)
}

}  // namespace
}  // namespace sce::python

PyMODINIT_FUNC PyInit__core() {
  static std::array<PyMethodDef, 4> methods = {
      {{"make_ufunc", sce::python::make_ufunc, METH_VARARGS, nullptr},
       {"loop_address", sce::python::loop_address, METH_VARARGS, nullptr},
       {"warning_address", sce::python::warning_address, METH_NOARGS, nullptr}}};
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
#ifdef Py_GIL_DISABLED
  if (result != nullptr && PyUnstable_Module_SetGIL(result, Py_MOD_GIL_NOT_USED) < 0)
    Py_CLEAR(result);
#endif
  return result;
}
