// The library's only use of OpenMP, so that callers need no flag for it.
#include <sce/detail/kernels/arrays.hpp>

void sce::detail::kernels::parallel_for(std::size_t count,
                                        void (*task)(const void*, std::size_t) noexcept,
                                        const void* context) noexcept {
  const auto end = static_cast<std::ptrdiff_t>(count);
#ifdef _OPENMP
#pragma omp parallel for schedule(dynamic)
#endif
  for (std::ptrdiff_t i = 0; i < end; ++i) task(context, static_cast<std::size_t>(i));
}
