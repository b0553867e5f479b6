// The extension sce._core. It makes a ufunc of each function's loops, which sce/_ufuncs.py
// documents, and hands the same loops to Numba, Cython, JAX, PyTorch and SciPy.
#include "ufunc.hpp"  // first, for Python.h

#include <sce/version.hpp>

#include "grids.hpp"
#include "scipy/patch.hpp"
#include "xla.hpp"

namespace sce::python {
namespace {

// NOLINTBEGIN(*-reinterpret-cast): Python's interface is in C

// Null, with an exception set, for an unknown name.
const definition* known_definition(const char* name) {
  const definition* found = definition_of(name);
  if (found == nullptr) PyErr_Format(PyExc_KeyError, "sce has no function %s", name);
  return found;
}

PyObject* make_ufunc(PyObject* /*module*/, PyObject* arguments) {
  const char* name = nullptr;
  const char* text = nullptr;
  if (PyArg_ParseTuple(arguments, "ss", &name, &text) == 0) return nullptr;
  const definition* found = known_definition(name);
  if (found == nullptr) return nullptr;
  Py_INCREF(arguments);  // the ufunc keeps a pointer to the text, and lives as long as the process
  return new_ufunc(*found, text);
}

PyObject* loop_address(PyObject* /*module*/, PyObject* arguments) {
  const char* name = nullptr;
  unsigned int index = 0;
  if (PyArg_ParseTuple(arguments, "sI", &name, &index) == 0) return nullptr;
  const definition* found = known_definition(name);
  if (found == nullptr) return nullptr;
  return PyLong_FromVoidPtr(reinterpret_cast<void*>(found->loops[index % found->loops.size()]));
}

// For Numba: a loop over `rows` rows, as one call of a ufunc. Each operand has its address, its
// step along a row, and its step from row to row.
bool run_rows(loop_function loop, std::ptrdiff_t operands, char** args, const std::ptrdiff_t* steps,
              std::ptrdiff_t rows, std::ptrdiff_t length, std::ptrdiff_t one_order) {
  call_state state = {one_order != 0};
  bool truncated = false;
  for (std::ptrdiff_t row = 0; row < rows; ++row) {
    truncated = loop(args, &length, steps, &state) || truncated;
    for (std::ptrdiff_t k = 0; k < operands; ++k) args[k] += steps[operands + k];
  }
  return truncated;
}

PyObject* array_loop_address(PyObject* /*module*/, PyObject* /*none*/) {
  return PyLong_FromVoidPtr(reinterpret_cast<void*>(run_rows));
}

// Compiled code cannot leave an exception set, so it raises its own if this returns false.
bool warn_from_numba(const char* name) {
  const PyGILState_STATE state = PyGILState_Ensure();
  const bool passed = warn_of_truncation(name);
  PyErr_Clear();
  PyGILState_Release(state);
  return passed;
}

PyObject* warning_address(PyObject* /*module*/, PyObject* /*none*/) {
  return PyLong_FromVoidPtr(reinterpret_cast<void*>(warn_from_numba));
}

// Cython checks that a capsule's name is the function's signature.
PyObject* cython_capsule(PyObject* /*module*/, PyObject* arguments) {
  const char* name = nullptr;
  int complex = 0;
  if (PyArg_ParseTuple(arguments, "sp", &name, &complex) == 0) return nullptr;
  const definition* found = known_definition(name);
  if (found == nullptr) return nullptr;
  const auto in_place = complex != 0 ? found->complex : found->real_bundle;
  return in_place != nullptr
             ? PyCapsule_New(reinterpret_cast<void*>(in_place), "void (double, double *)", nullptr)
             : PyCapsule_New(reinterpret_cast<void*>(found->real), "double (double, double)",
                             nullptr);
}

PyObject* xla_handler(PyObject* /*module*/, PyObject* /*none*/) {
  return PyCapsule_New(reinterpret_cast<void*>(xla::handler<xla::on_the_cpu>), nullptr, nullptr);
}

// Runs work() without the GIL, and returns None.
template <class Work>
PyObject* without_gil(const Work& work) {
  PyThreadState* thread = PyEval_SaveThread();
  try {
    work();
  } catch (const std::bad_alloc&) {
    PyEval_RestoreThread(thread);
    return PyErr_NoMemory();
  }
  PyEval_RestoreThread(thread);
  return Py_BuildValue("");
}

// apply(job, (v, z, outputs...)), for the job of a broadcast_call and packed arrays of one rank.
PyObject* apply(PyObject* /*module*/, PyObject* arguments) {
  const char* name = nullptr;
  PyObject* arrays = nullptr;
  if (PyArg_ParseTuple(arguments, "sO!", &name, &PyTuple_Type, &arrays) == 0) return nullptr;
  broadcast_call call(name);
  const auto refusal = [name] { return PyErr_Format(PyExc_ValueError, "%s: unfit arrays", name); };
  if (call.operands() == 0 || static_cast<std::size_t>(PyTuple_Size(arrays)) != call.operands())
    return refusal();

  broadcast_call::operand_list operands{};
  std::array<std::array<std::int64_t, NPY_MAXDIMS>, operands.size()> extents{};
  int rank = 0;
  for (std::size_t k = 0; k < call.operands(); ++k) {
    PyObject* item = PyTuple_GetItem(arrays, static_cast<Py_ssize_t>(k));
    if (PyArray_Check(item) == 0) return refusal();
    auto* array = reinterpret_cast<PyArrayObject*>(item);
    if (k == 0) rank = PyArray_NDIM(array);
    const int type = PyArray_TYPE(array);
    const bool is_single = type == NPY_FLOAT || type == NPY_CFLOAT;
    const bool is_complex = type == NPY_CFLOAT || type == NPY_CDOUBLE;
    if (!(k < 2 ? PyArray_ISCARRAY_RO(array) : PyArray_ISCARRAY(array)) ||
        PyArray_NDIM(array) != rank || !(is_single || is_complex || type == NPY_DOUBLE))
      return refusal();
    std::copy_n(PyArray_DIMS(array), rank, extents[k].begin());
    operands[k] = {PyArray_DATA(array), is_single, is_complex, extents[k].data()};
  }
  if (!call.take(static_cast<std::size_t>(rank), operands)) return refusal();
  return without_gil([&] { call.run(); });
}

// Null, with an exception set, for an unknown name.
const grid_definition* known_grid(const char* name) {
  const grid_definition* found = grid_of(name);
  if (found == nullptr) PyErr_Format(PyExc_KeyError, "sce has no sequence of %s", name);
  return found;
}

// grid(name, v, z, out), for packed arrays of doubles or of their complex numbers.
PyObject* grid(PyObject* /*module*/, PyObject* arguments) {
  const char* name = nullptr;
  double v = 0;
  PyArrayObject* z = nullptr;
  PyArrayObject* out = nullptr;
  if (PyArg_ParseTuple(arguments, "sdO!O!", &name, &v, &PyArray_Type, &z, &PyArray_Type, &out) == 0)
    return nullptr;
  const grid_definition* function = known_grid(name);
  if (function == nullptr) return nullptr;
  const int type = PyArray_TYPE(z);
  if (!PyArray_ISCARRAY_RO(z) || !PyArray_ISCARRAY(out) || PyArray_TYPE(out) != type ||
      !(type == NPY_CDOUBLE || (type == NPY_DOUBLE && function->real != nullptr)))
    return PyErr_Format(PyExc_ValueError, "%s_sequence: unfit arrays", name);
  const auto n = static_cast<std::size_t>(PyArray_SIZE(z));
  const std::size_t count = n == 0 ? 0 : static_cast<std::size_t>(PyArray_SIZE(out)) / n;
  void* const from = PyArray_DATA(z);
  void* const to = PyArray_DATA(out);
  return without_gil([=] {
    using complex = std::complex<double>;
    type == NPY_DOUBLE
        ? function->fill(count, v, n, static_cast<double*>(from), static_cast<double*>(to))
        : function->fill(count, v, n, static_cast<complex*>(from), static_cast<complex*>(to));
  });
}

// Those of the real and of the complex function, of which the first may be 0.
PyObject* grid_addresses(PyObject* /*module*/, PyObject* arguments) {
  const char* name = nullptr;
  if (PyArg_ParseTuple(arguments, "s", &name) == 0) return nullptr;
  const grid_definition* function = known_grid(name);
  if (function == nullptr) return nullptr;
  return Py_BuildValue("NN", PyLong_FromVoidPtr(reinterpret_cast<void*>(function->real)),
                       PyLong_FromVoidPtr(reinterpret_cast<void*>(function->complex)));
}

// NOLINTEND(*-reinterpret-cast)

}  // namespace
}  // namespace sce::python

PyMODINIT_FUNC PyInit__core() {
  static std::array<PyMethodDef, 14> methods = {
      {{"make_ufunc", sce::python::make_ufunc, METH_VARARGS, nullptr},
       {"loop_address", sce::python::loop_address, METH_VARARGS, nullptr},
       {"warning_address", sce::python::warning_address, METH_NOARGS, nullptr},
       {"cython_capsule", sce::python::cython_capsule, METH_VARARGS, nullptr},
       {"xla_handler", sce::python::xla_handler, METH_NOARGS, nullptr},
       {"array_loop_address", sce::python::array_loop_address, METH_NOARGS, nullptr},
       {"grid", sce::python::grid, METH_VARARGS, nullptr},
       {"grid_addresses", sce::python::grid_addresses, METH_VARARGS, nullptr},
       {"replacement_loop", sce::python::replacement_loop, METH_VARARGS, nullptr},
       {"set_loop", sce::python::set_loop, METH_VARARGS, nullptr},
       {"loop_has_run", sce::python::loop_has_run, METH_NOARGS, nullptr},
       {"replacement_capsule", sce::python::replacement_capsule, METH_VARARGS, nullptr},
       {"apply", sce::python::apply, METH_VARARGS, nullptr}}};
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
