// Makes a NumPy ufunc of a function's loops. One build serves NumPy 2, which gives the loops of a
// call a state to share, and 1.26, in which each loop has its own.
#pragma once

#define NPY_NO_DEPRECATED_API NPY_1_22_API_VERSION
#include <Python.h>
#include <numpy/arrayobject.h>
#include <numpy/ufuncobject.h>

#include "definition.hpp"

namespace sce::python {

static_assert(sizeof(npy_intp) == sizeof(std::ptrdiff_t));

// NOLINTBEGIN(*-reinterpret-cast): NumPy's interface is in C

// Returns false, with an exception set, if the warning is an error.
inline bool warn(const char* start, const char* rest = "") {
  const PyGILState_STATE state = PyGILState_Ensure();
  const bool passed = PyErr_Occurred() == nullptr &&
                      PyErr_WarnFormat(PyExc_RuntimeWarning, 1, "%s%s", start, rest) == 0;
  PyGILState_Release(state);
  return passed;
}
inline bool warn_of_truncation(const char* name) {
  return warn(name, ": the order was truncated to an integer");
}

// One loop, as each version of NumPy calls it.
class numpy_loop {
 public:
  const definition* function;
  loop_function loop;

  static void in_numpy_1(char** args, const npy_intp* length, const npy_intp* steps, void* data) {
    const auto& self = *static_cast<const numpy_loop*>(data);
    call_state state = {self.has_one_order(steps)};
    if (self.run(args, length, steps, state)) warn_of_truncation(self.function->name.data());
  }

  // NumPy 2 calls this once for each call of the ufunc. A step that can change should not be given
  // as 0. The ufunc is the first member of its context.
  template <std::size_t Index>
  static int start_call(PyArrayMethod_Context* context, int /*aligned*/, int /*moves*/,
                        const npy_intp* steps, PyArrayMethod_StridedLoop** loop, NpyAuxData** data,
                        NPY_ARRAYMETHOD_FLAGS* flags) {
    const auto* ufunc = *reinterpret_cast<PyUFuncObject* const*>(context);
    const auto* self = static_cast<const numpy_loop*>(ufunc->data[Index]);
    *loop = in_numpy_2;
    *flags = NPY_METH_NO_FLOATINGPOINT_ERRORS;
    *data = new_call(self, self->has_one_order(steps));
    if (*data == nullptr) PyErr_NoMemory();
    return *data == nullptr ? -1 : 0;
  }

 private:
  struct call : NpyAuxData {
    const numpy_loop* self;
    call_state state;
    bool warned;
  };

  [[nodiscard]] bool has_one_order(const npy_intp* steps) const {
    return function->inputs == 1 || steps[0] == 0;
  }

  static NpyAuxData* new_call(const numpy_loop* self, bool one_order) {
    const auto free = [](NpyAuxData* data) { delete static_cast<call*>(data); };
    const auto clone = [](NpyAuxData* data) {
      return new_call(static_cast<call*>(data)->self, static_cast<call*>(data)->state.one_order);
    };
    return new (std::nothrow) call{{free, clone, {}}, self, {one_order}, false};
  }

  bool run(char* const* args, const npy_intp* length, const npy_intp* steps,
           call_state& state) const {
    return loop(args, reinterpret_cast<const std::ptrdiff_t*>(length),
                reinterpret_cast<const std::ptrdiff_t*>(steps), &state);
  }

  static int in_numpy_2(PyArrayMethod_Context* /*context*/, char* const* args,
                        const npy_intp* length, const npy_intp* steps, NpyAuxData* data) {
    auto* own = static_cast<call*>(data);
    if (*length == 0 || !own->self->run(args, length, steps, own->state)) return 0;
    const char* name = own->self->function->name.data();
    return std::exchange(own->warned, true) || warn_of_truncation(name) ? 0 : -1;
  }
};

// What a ufunc keeps pointers into.
struct ufunc_storage {
  std::array<char, 4 * (2 + detail::most_outputs)> types{};
  std::array<numpy_loop, 4> loops{};
  std::array<void*, 4> data{};
  std::array<PyUFuncGenericFunction, 4> in_numpy_1{};

  explicit ufunc_storage(const definition& function) {
    constexpr std::array<char, 5> numbers = {NPY_FLOAT, NPY_DOUBLE, NPY_CFLOAT, NPY_CDOUBLE,
                                             NPY_INT64};
    std::transform(function.types.begin(), function.types.end(), types.begin(),
                   [&](char letter) { return numbers[std::string_view("fdFDq").find(letter)]; });
    for (std::size_t index = 0; index < function.count(); ++index) {
      loops[index] = {&function, function.loops[index]};
      data[index] = &loops[index];
      in_numpy_1[index] = numpy_loop::in_numpy_1;
    }
  }
};

inline bool add_numpy_2_loop(PyObject* ufunc, const definition& function,
                             const ufunc_storage& storage, std::size_t index) {
  std::array<PyArray_DTypeMeta*, 2 + detail::most_outputs> classes{};
  for (std::size_t k = 0; k < function.operands(); ++k) {
    auto* type = reinterpret_cast<PyObject*>(
        PyArray_DescrFromType(storage.types[index * function.operands() + k]));
    classes[k] = reinterpret_cast<PyArray_DTypeMeta*>(Py_TYPE(type));
    Py_DECREF(type);
  }
  constexpr std::array starts = {numpy_loop::start_call<0>, numpy_loop::start_call<1>,
                                 numpy_loop::start_call<2>, numpy_loop::start_call<3>};
  std::array<PyType_Slot, 2> slots = {
      {{NPY_METH_get_loop, reinterpret_cast<void*>(starts[index])}}};
  PyArrayMethod_Spec spec = {function.name.data(),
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
inline PyObject* new_ufunc(const definition& function, const char* doc) {
  const bool numpy_2 = PyArray_RUNTIME_VERSION >= NPY_2_0_API_VERSION;
  const auto count = static_cast<int>(function.count());
  auto* storage = new (std::nothrow) ufunc_storage(function);  // for as long as the process lives
  if (storage == nullptr) return PyErr_NoMemory();
  PyObject* ufunc = PyUFunc_FromFuncAndData(
      storage->in_numpy_1.data(), storage->data.data(), storage->types.data(), numpy_2 ? 0 : count,
      function.inputs, function.outputs, PyUFunc_None, function.name.data(), doc, 0);
  for (std::size_t index = 0; numpy_2 && ufunc != nullptr && index < function.count(); ++index) {
    if (!add_numpy_2_loop(ufunc, function, *storage, index)) Py_CLEAR(ufunc);
  }
  if (ufunc != nullptr) reinterpret_cast<PyUFuncObject*>(ufunc)->ntypes = count;
  return ufunc;
}

// NOLINTEND(*-reinterpret-cast)

}  // namespace sce::python
