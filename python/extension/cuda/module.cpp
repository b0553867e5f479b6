// The extension sce._cuda, which starts kernels on a GPU for PyTorch, CuPy and JAX. A kernel has
// the name of the job that it does, as in ../broadcast.hpp.
#include <Python.h>

#include <functional>
#include <numeric>
#include <sce/bessel.hpp>

#include "../xla_interface.hpp"
#include "launch.hpp"

namespace sce::python::cuda {
namespace {

namespace functions = detail::functions;

struct kernel {
  std::string_view job;
  std::size_t outputs;
  const char* (*launch)(const arrays&, const queue&);
};

template <class Function>
constexpr kernel of_function(std::string_view job) {
  return {job, Function::outputs, launch<Function>};
}

constexpr kernel kernels[] = {
#include "kernels.inc"
    of_function<matern_in_square<0>>("matern_of_square 0 0 0"),
    of_function<matern_in_square<1>>("matern_of_square 0 1 0"),
    of_function<matern_in_square<2>>("matern_of_square 0 2 0"),
    of_function<matern_in_square_dv>("matern_of_square 1 0 0")};

const kernel* kernel_of(std::string_view job) {
  for (const kernel& each : kernels) {
    if (each.job == job) return &each;
  }
  return nullptr;
}

// Starts a job on v, x and its outputs, of which operand(k) gives the k-th of `count`. It returns
// null, or a message.
template <class Operand>
const char* start(std::string_view job, std::size_t count, const Operand& operand,
                  const queue& on) {
  constexpr const char* unfit = "the arrays do not fit the job";
  const kernel* found = kernel_of(job);
  if (found == nullptr || count != 2 + found->outputs) return unfit;
  arrays all{};
  const std::size_t size = operand(2).size;
  for (std::size_t k = 0; k < count; ++k) {
    const array each = operand(k);
    if (each.size != size && (k >= 2 || each.size != 1)) return unfit;
    (k == 0 ? all.v : k == 1 ? all.x : all.out[k - 2]) = each;
  }
  return found->launch(all, on);
}

void* from_xla(const xla::call_frame& frame) {
  if (frame.inputs.count != 2) return frame.malformed();
  xla::stream_request request = {{sizeof request, nullptr}, frame.context, nullptr};
  if (void* error = frame.api->get_stream(&request)) return error;
  const auto operand = [&](std::size_t k) -> array {
    const xla::buffer& each = k < 2 ? *frame.inputs.items[k] : *frame.outputs.items[k - 2];
    const auto size = static_cast<std::size_t>(std::accumulate(
        each.extents, each.extents + each.rank, std::int64_t{1}, std::multiplies<>()));
    return {each.data, each.type == xla::buffer::uint32 ? size / 2 : size, each.is_single()};
  };
  const char* message = start(frame.job(), static_cast<std::size_t>(2 + frame.outputs.count),
                              operand, {current_device, request.stream});
  return message == nullptr ? nullptr : frame.error(xla::error_code::internal, message);
}

// NOLINTBEGIN(*-reinterpret-cast, *-int-to-ptr): Python's interface is in C

// launch(job, device, stream, operands), where an operand is its address, its number of elements,
// and the bytes in one.
PyObject* launch_job(PyObject* /*module*/, PyObject* arguments) {
  const char* job = nullptr;
  int device = 0;
  unsigned long long stream = 0;
  PyObject* list = nullptr;
  if (PyArg_ParseTuple(arguments, "siKO!", &job, &device, &stream, &PyList_Type, &list) == 0)
    return nullptr;
  std::array<array, 2 + detail::most_outputs> operands{};
  const auto count = static_cast<std::size_t>(PyList_Size(list));
  for (std::size_t k = 0; k < std::min(count, operands.size()); ++k) {
    unsigned long long address = 0;
    unsigned long long size = 0;
    int bytes = 0;
    PyObject* item = PyList_GetItem(list, static_cast<Py_ssize_t>(k));
    if (PyArg_ParseTuple(item, "KKi", &address, &size, &bytes) == 0) return nullptr;
    operands[k] = {reinterpret_cast<void*>(address), size, bytes == sizeof(float)};
  }
  const char* message = start(job, count, [&](std::size_t k) { return operands[k]; },
                              {device, reinterpret_cast<void*>(stream)});
  if (message != nullptr) return PyErr_Format(PyExc_RuntimeError, "sce: %s: %s", job, message);
  return Py_BuildValue("");
}

PyObject* has_kernel(PyObject* /*module*/, PyObject* arguments) {
  const char* job = nullptr;
  if (PyArg_ParseTuple(arguments, "s", &job) == 0) return nullptr;
  return PyBool_FromLong(kernel_of(job) != nullptr ? 1 : 0);
}

PyObject* handler_of_xla(PyObject* /*module*/, PyObject* /*none*/) {
  return PyCapsule_New(reinterpret_cast<void*>(xla::handler<from_xla>), nullptr, nullptr);
}

// NOLINTEND(*-reinterpret-cast, *-int-to-ptr)

}  // namespace
}  // namespace sce::python::cuda

PyMODINIT_FUNC PyInit__cuda() {
  static std::array<PyMethodDef, 4> methods = {
      {{"launch", sce::python::cuda::launch_job, METH_VARARGS, nullptr},
       {"has_kernel", sce::python::cuda::has_kernel, METH_VARARGS, nullptr},
       {"xla_handler", sce::python::cuda::handler_of_xla, METH_NOARGS, nullptr}}};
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
