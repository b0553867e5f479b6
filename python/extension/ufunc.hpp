// Makes a NumPy ufunc of a function's loops. One build serves NumPy 2, which gives the loops of a
// call a state to share, and 1.26, in which each loop chooses its own route.
#pragma once

#define NPY_NO_DEPRECATED_API NPY_1_22_API_VERSION
#include <Python.h>
#include <numpy/arrayobject.h>
#include <numpy/ufuncobject.h>

#include "loops.hpp"

namespace sce::python {

static_assert(sizeof(npy_intp) == sizeof(std::ptrdiff_t));

// NOLINTBEGIN(*-reinterpret-cast): NumPy's interface is in C

// Returns false, with an exception set, if the warning is an error.
inline bool warn_of_truncation() {
  const PyGILState_STATE state = PyGILState_Ensure();
  const bool passed =
      PyErr_Occurred() == nullptr &&
      PyErr_WarnEx(PyExc_RuntimeWarning, "kn: the order was truncated to an integer", 1) == 0;
  PyGILState_Release(state);
  return passed;
}

// One loop, as each version of NumPy calls it.
template <loop_function Loop, int Inputs>
class numpy_loop {
 public:
  static void in_numpy_1(char** args, const npy_intp* length, const npy_intp* steps,
                         void* /*data*/) {
    route way(Inputs == 1 || steps[0] == 0);
    if (run(args, length, steps, &way)) warn_of_truncation();
  }

  // NumPy 2 calls this once for each call of the ufunc. A step that can change is not given as 0.
  static int start_call(PyArrayMethod_Context* /*context*/, int /*aligned*/, int /*moves*/,
                        const npy_intp* steps, PyArrayMethod_StridedLoop** loop, NpyAuxData** data,
                        NPY_ARRAYMETHOD_FLAGS* flags) {
    *loop = in_numpy_2;
    *flags = NPY_METH_NO_FLOATINGPOINT_ERRORS;
    *data = new_call(Inputs == 1 || steps[0] == 0);
    if (*data == nullptr) PyErr_NoMemory();
    return *data == nullptr ? -1 : 0;
  }

 private:
  struct call : NpyAuxData {
    route way;
    bool warned;
  };

  static NpyAuxData* new_call(bool one_order) {
    const auto free = [](NpyAuxData* data) { delete static_cast<call*>(data); };
    const auto clone = [](NpyAuxData* data) {
      return new_call(static_cast<call*>(data)->way.one_order());
    };
    return new (std::nothrow) call{{free, clone, {}}, route(one_order), false};
  }

  static bool run(char* const* args, const npy_intp* length, const npy_intp* steps, route* way) {
    return Loop(args, reinterpret_cast<const std::ptrdiff_t*>(length),
                reinterpret_cast<const std::ptrdiff_t*>(steps), way);
  }

  static int in_numpy_2(PyArrayMethod_Context* /*context*/, char* const* args,
                        const npy_intp* length, const npy_intp* steps, NpyAuxData* data) {
    auto* state = static_cast<call*>(data);
    if (*length == 0 || !run(args, length, steps, &state->way)) return 0;
    return std::exchange(state->warned, true) || warn_of_truncation() ? 0 : -1;
  }
};

// The loops and their types are in SciPy's order, on which the types of the results depend. A ufunc
// keeps pointers into its definition.
struct definition {
  const char* name;
  int inputs;
  int outputs;
  std::size_t count;
  std::array<char, 12> types;
  std::array<loop_function, 4> loops;
  std::array<PyUFuncGenericFunction, 4> in_numpy_1;
  std::array<PyArrayMethod_GetLoop*, 4> start_call;
  std::array<void*, 4> no_data;

  template <int Inputs, loop_function... Loops>
  static definition of(const char* name, int outputs, const std::array<char, 12>& types) {
    return {name,
            Inputs,
            outputs,
            sizeof...(Loops),
            types,
            {Loops...},
            {numpy_loop<Loops, Inputs>::in_numpy_1...},
            {numpy_loop<Loops, Inputs>::start_call...},
            {}};
  }
};

inline bool add_numpy_2_loop(PyObject* ufunc, const definition& function, std::size_t index) {
  const auto operands =
      static_cast<std::size_t>(function.inputs) + static_cast<std::size_t>(function.outputs);
  std::array<PyArray_DTypeMeta*, 5> classes{};
  for (std::size_t k = 0; k < operands; ++k) {
    auto* type =
        reinterpret_cast<PyObject*>(PyArray_DescrFromType(function.types[index * operands + k]));
    classes[k] = reinterpret_cast<PyArray_DTypeMeta*>(Py_TYPE(type));
    Py_DECREF(type);
  }
  std::array<PyType_Slot, 2> slots = {
      {{NPY_METH_get_loop, reinterpret_cast<void*>(function.start_call[index])}}};
  PyArrayMethod_Spec spec = {function.name,
                             function.inputs,
                             function.outputs,
                             NPY_NO_CASTING,
                             NPY_METH_NO_FLOATINGPOINT_ERRORS,
                             classes.data(),
                             slots.data()};
  // PyUFunc_AddLoopFromSpec, which the headers name only in a build that needs NumPy 2.
  constexpr int add_loop_from_spec = 43;
  return reinterpret_cast<int (*)(PyObject*, PyArrayMethod_Spec*)>(PyUFunc_API[add_loop_from_spec])(
             ufunc, &spec) == 0;
}

// NumPy 2 would register the old form of each loop that a ufunc is made with, and refuse a second.
// So the ufunc is made with none, and learns their types afterwards: those decide its promotion.
inline PyObject* new_ufunc(definition& function, const char* doc) {
  const bool numpy_2 = PyArray_RUNTIME_VERSION >= NPY_2_0_API_VERSION;
  const auto count = static_cast<int>(function.count);
  PyObject* ufunc = PyUFunc_FromFuncAndData(
      function.in_numpy_1.data(), function.no_data.data(), function.types.data(),
      numpy_2 ? 0 : count, function.inputs, function.outputs, PyUFunc_None, function.name, doc, 0);
  for (std::size_t index = 0; numpy_2 && ufunc != nullptr && index < function.count; ++index) {
    if (!add_numpy_2_loop(ufunc, function, index)) Py_CLEAR(ufunc);
  }
  if (ufunc != nullptr) reinterpret_cast<PyUFuncObject*>(ufunc)->ntypes = count;
  return ufunc;
}

// NOLINTEND(*-reinterpret-cast)

}  // namespace sce::python
