// The kernels of the family whose list of functions is the file SCE_FUNCTIONS.
#include "kernel.cuh"

namespace sce::python::cuda {

namespace functions = detail::functions;

#define SCE_DEVICE(Function) template const char* launch<Function>(const arrays&, const queue&);
#include SCE_FUNCTIONS

}  // namespace sce::python::cuda
