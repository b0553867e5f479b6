// The extension sce._cuda, which queues the kernels on the streams of PyTorch, CuPy and XLA.
#define PY_SSIZE_T_CLEAN
#include <Python.h>

#include <cstring>
#include <sce/bessel.hpp>

#include "../xla.hpp"
#include "launch.hpp"

namespace sce::python::cuda {
namespace {

namespace functions = detail::functions;

struct kernel {
  std::string_view name;
  std::size_t outputs;
  launcher* launch;
};

template <class Function>
constexpr kernel kernel_of(std::string_view name) {
  return {name, Function::outputs, launch<Function>};
}

constexpr kernel kernels[] = {
#include "kernels.inc"
};

// Neighbouring axes become one where both inputs allow it, since each further axis costs every
// thread a division.
elements elements_of(const real_operands& operands, const std::array<double, 2>& numbers) {
  elements all{};
  all.count = static_cast<std::int64_t>(operands.size(2));
  const std::array<input*, 2> inputs = {&all.v, &all.x};
  for (std::size_t k = 0; k < 2; ++k)
    *inputs[k] = {operands.each[k].data, numbers[k], operands.each[k].is_single, {}};
  for (std::size_t k = 2; k < operands.count; ++k) all.outputs[k - 2] = operands.each[k].data;
  all.outputs_are_single = operands.each[2].is_single;

  for (std::size_t axis = operands.rank; axis-- > 0;) {
    const std::int64_t extent = operands.each[2].extents[axis];
    if (extent == 1) continue;
    bool continues = all.rank > 0;
    for (std::size_t k = 0; k < 2; ++k) {
      std::int64_t* stride = &inputs[k]->strides[all.rank];
      *stride =
          operands.extent(k, axis) == 1 ? 0 : static_cast<std::int64_t>(operands.size(k, axis + 1));
      continues = continues && *stride == stride[-1] * all.extents[all.rank - 1];
    }
    if (continues)
      all.extents[all.rank - 1] *= extent;
    else
      all.extents[all.rank++] = extent;
  }
  return all;
}

// Returns an error, or null. An input with no data is its entry of `numbers`.
const char* queue(std::string_view name, const real_operands& operands, void* stream,
                  const std::array<double, 2>& numbers = {}) {
  const kernel* found = std::find_if(std::begin(kernels), std::end(kernels),
                                     [&](const kernel& each) { return each.name == name; });
  if (found == std::end(kernels) || operands.count != 2 + found->outputs ||
      operands.rank > most_axes || !operands.broadcast())
    return xla::malformed;
  return operands.size(2) == 0 ? nullptr : found->launch(elements_of(operands, numbers), stream);
}

// NOLINTBEGIN(*-reinterpret-cast, performance-no-int-to-ptr): Python's interface is in C

// apply(name, stream, (v, x), operands), of which each is (address, is_single, extents). The
// extents are 64-bit integers in a bytes object. An input at the address 0 is the number v or x.
PyObject* apply(PyObject* /*module*/, PyObject* arguments) {
  const char* name = nullptr;
  unsigned long long stream = 0;
  std::array<double, 2> numbers{};
  PyObject* arrays = nullptr;
  if (PyArg_ParseTuple(arguments, "sK(dd)O!", &name, &stream, numbers.data(), &numbers[1],
                       &PyTuple_Type, &arrays) == 0)
    return nullptr;
  const auto refusal = [name] { return PyErr_Format(PyExc_ValueError, "%s: unfit arrays", name); };
  real_operands operands = {0, static_cast<std::size_t>(PyTuple_Size(arrays)), {}};
  if (operands.count > most_operands) return refusal();

  std::array<std::array<std::int64_t, most_axes>, most_operands> extents{};
  for (std::size_t k = 0; k < operands.count; ++k) {
    unsigned long long address = 0;
    int is_single = 0;
    const char* bytes = nullptr;
    Py_ssize_t length = 0;
    if (PyArg_ParseTuple(PyTuple_GetItem(arrays, static_cast<Py_ssize_t>(k)), "Kpy#", &address,
                         &is_single, &bytes, &length) == 0)
      return nullptr;
    const std::size_t rank = static_cast<std::size_t>(length) / sizeof(std::int64_t);
    if (k == 0) operands.rank = rank;
    if (rank != operands.rank || rank > most_axes) return refusal();
    std::memcpy(extents[k].data(), bytes, rank * sizeof(std::int64_t));
    operands.each[k] = {reinterpret_cast<void*>(address), is_single != 0, extents[k].data()};
  }
  PyThreadState* thread = PyEval_SaveThread();  // a launch waits while the GPU's queue is full
  const char* error = queue(name, operands, reinterpret_cast<void*>(stream), numbers);
  PyEval_RestoreThread(thread);
  if (error != nullptr) return PyErr_Format(PyExc_RuntimeError, "sce.%s: %s", name, error);
  return Py_BuildValue("");
}

const char* queue_for_xla(std::string_view name, const real_operands& operands,
                          const xla::call_frame& frame) {
  xla::stream_request request = {{sizeof request, nullptr}, frame.context, nullptr};
  if (frame.api->get_stream(&request) != nullptr) return "XLA has no stream for the call";
  return queue(name, operands, request.stream);
}

PyObject* xla_handler(PyObject* /*module*/, PyObject* /*none*/) {
  return PyCapsule_New(reinterpret_cast<void*>(xla::handler<queue_for_xla>), nullptr, nullptr);
}

// NOLINTEND(*-reinterpret-cast, performance-no-int-to-ptr)

}  // namespace
}  // namespace sce::python::cuda

PyMODINIT_FUNC PyInit__cuda() {
  static std::array<PyMethodDef, 3> methods = {
      {{"apply", sce::python::cuda::apply, METH_VARARGS, nullptr},
       {"xla_handler", sce::python::cuda::xla_handler, METH_NOARGS, nullptr}}};
  static PyModuleDef module = {PyModuleDef_HEAD_INIT,
                               "sce._cuda",
                               nullptr,
                               -1,
                               methods.data(),
                               nullptr,
                               nullptr,
                               nullptr,
                               nullptr};
  PyObject* result = PyModule_Create(&module);
#ifdef Py_GIL_DISABLED
  if (result != nullptr && PyUnstable_Module_SetGIL(result, Py_MOD_GIL_NOT_USED) < 0)
    Py_CLEAR(result);
#endif
  return result;
}
