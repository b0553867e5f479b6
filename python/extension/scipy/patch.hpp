// What sce/_scipy.py needs of the extension, to put our functions inside SciPy's objects. That
// module checks the types, and holds a lock.
#pragma once

#include "ufunc_loop.hpp"  // first, for Python.h

#include "capsules.hpp"
#include "slots.hpp"

namespace sce::python {

// NOLINTBEGIN(*-reinterpret-cast): Python's interface is in C

template <class T>
void* new_scipy_loop(const definition* function, std::size_t index, PyUFuncGenericFunction scipys,
                     PyObject* heeds_errors) {
  constexpr std::size_t most_ufuncs = 48;
  return reinterpret_cast<void*>(
      slots<scipy_loop<T>, most_ufuncs>::add({function, index, scipys, heeds_errors}));
}

// replacement_loop(ufunc, index, name, our index, heeds_errors) gives the addresses of the ufunc's
// loop of that index and of its replacement, or None.
inline PyObject* replacement_loop(PyObject* /*module*/, PyObject* arguments) {
  PyUFuncObject* ufunc = nullptr;
  int index = 0;
  const char* name = nullptr;
  unsigned int own = 0;
  PyObject* heeds_errors = nullptr;
  if (PyArg_ParseTuple(arguments, "O!isIO", &PyUFunc_Type, &ufunc, &index, &name, &own,
                       &heeds_errors) == 0)
    return nullptr;
  const definition* function = definition_of(name);
  if (function == nullptr || own >= function->count() || index < 0 || index >= ufunc->ntypes ||
      ufunc->functions == nullptr || ufunc->functions[index] == nullptr)
    return Py_BuildValue("");
  constexpr std::array makers = {new_scipy_loop<float>, new_scipy_loop<double>,
                                 new_scipy_loop<std::complex<float>>,
                                 new_scipy_loop<std::complex<double>>};
  const char letter = function->types[(own + 1) * function->operands() - 1];
  void* ours = makers[std::string_view("fdFD").find(letter)](function, own, ufunc->functions[index],
                                                             heeds_errors);
  if (ours == nullptr) return Py_BuildValue("");
  Py_INCREF(heeds_errors);
  return Py_BuildValue("NN", PyLong_FromVoidPtr(reinterpret_cast<void*>(ufunc->functions[index])),
                       PyLong_FromVoidPtr(ours));
}

// set_loop(ufunc, index, address), with an index and an address from above.
inline PyObject* set_loop(PyObject* /*module*/, PyObject* arguments) {
  PyUFuncObject* ufunc = nullptr;
  int index = 0;
  PyObject* address = nullptr;
  if (PyArg_ParseTuple(arguments, "O!iO!", &PyUFunc_Type, &ufunc, &index, &PyLong_Type, &address) ==
      0)
    return nullptr;
  std::array<int, 2 + detail::most_outputs> types{};
  std::copy_n(&ufunc->types[std::ptrdiff_t{index} * ufunc->nargs], ufunc->nargs, types.begin());
  const auto loop = reinterpret_cast<PyUFuncGenericFunction>(PyLong_AsVoidPtr(address));
  PyUFunc_ReplaceLoopBySignature(ufunc, loop, types.data(), nullptr);
  return PyErr_Occurred() == nullptr ? Py_BuildValue("") : nullptr;
}

// Whether a replacement has run since this was last asked.
inline PyObject* loop_has_run(PyObject* /*module*/, PyObject* /*none*/) {
  return PyBool_FromLong(scipy_loop_has_run.exchange(false) ? 1 : 0);
}

template <class Handler>
void* new_capsule_function(const definition* function, const definition* prime, double order,
                           void* scipys) {
  Handler handler{};
  handler.function = function;
  handler.prime = prime;
  handler.order = order;
  handler.scipys = reinterpret_cast<typename Handler::signature*>(scipys);
  constexpr std::size_t most_of_a_kind = 16;
  return reinterpret_cast<void*>(slots<Handler, most_of_a_kind>::add(handler));
}

// replacement_capsule(capsule, kind, name, name of the derivative, order), or None. The kinds are
// those of SIGNATURES in sce/_scipy.py.
inline PyObject* replacement_capsule(PyObject* /*module*/, PyObject* arguments) {
  using complex = std::complex<double>;
  constexpr std::array<std::pair<std::string_view, decltype(&new_capsule_function<of_fixed_order>)>,
                       9>
      kinds = {{{"fixed order", new_capsule_function<of_fixed_order>},
                {"real", new_capsule_function<of_any_order<double, double>>},
                {"complex", new_capsule_function<of_any_order<double, complex>>},
                {"whole order", new_capsule_function<of_any_order<std::ptrdiff_t, double>>},
                {"rounded order", new_capsule_function<of_rounded_order>},
                {"real spherical", new_capsule_function<of_spherical_order<double>>},
                {"complex spherical", new_capsule_function<of_spherical_order<complex>>},
                {"real airy", new_capsule_function<of_four_outputs<double>>},
                {"complex airy", new_capsule_function<of_four_outputs<complex>>}}};
  PyObject* capsule = nullptr;
  const char* kind = nullptr;
  const char* name = nullptr;
  const char* prime = nullptr;
  double order = 0;
  if (PyArg_ParseTuple(arguments, "O!sssd", &PyCapsule_Type, &capsule, &kind, &name, &prime,
                       &order) == 0)
    return nullptr;
  const char* signature = PyCapsule_GetName(capsule);
  for (const auto& [own, make] : kinds) {
    if (own != kind) continue;
    void* ours = make(definition_of(name), definition_of(prime), order,
                      PyCapsule_GetPointer(capsule, signature));
    if (ours != nullptr) return PyCapsule_New(ours, signature, nullptr);
  }
  return Py_BuildValue("");
}

// NOLINTEND(*-reinterpret-cast)

}  // namespace sce::python
