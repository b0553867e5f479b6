// A program of its own, so that its first calls come during static initialisation and race each
// other. It counts allocations too. CI also runs it under ThreadSanitizer.
#include <algorithm>
#include <array>
#include <atomic>
#include <cstdlib>
#include <iostream>
#include <sce/fixed_order.hpp>
#include <thread>

namespace {

thread_local std::size_t allocations = 0;

template <class Task>
bool on_four_threads(const Task& task) {
  std::array<double, 4> results{};
  std::array<std::thread, 4> threads;
  for (std::size_t i = 0; i < threads.size(); ++i) {
    threads[i] = std::thread([&, i] { results[i] = task(); });
  }
  for (std::thread& thread : threads) thread.join();
  return std::count(results.begin(), results.end(), task()) == 4 && results[0] > 0;
}

double scalar_calls() {
  double sum = 0;
  for (const double v : {0.0, 0.3, 2.5, 40.0}) {
    for (const double x : {1e-5, 0.1, 5.0, 100.0}) {
      sum += sce_cyl_bessel_k(v, x) + std::abs(sce_cyl_bessel_k(v, std::complex(-x, x)));
    }
  }
  return sum;
}

const bool worked_before_main = on_four_threads(scalar_calls);  // NOLINT(cert-err58-cpp)

}  // namespace

#ifndef SCE_TEST_KEEP_ALLOCATOR  // a sanitizer brings its own
// NOLINTBEGIN(*-no-malloc)
void* operator new(std::size_t size) {
  ++allocations;
  return std::malloc(size);
}
void operator delete(void* memory) noexcept { std::free(memory); }
void operator delete(void* memory, std::size_t /*size*/) noexcept { std::free(memory); }
// NOLINTEND(*-no-malloc)
#endif

int main() {
  const sce::fixed_order<double> shared(1.3);
  const std::vector<double> x(5000, 0.7);
  const bool sharing_works = on_four_threads([&] {
    std::vector<double> out(x.size());
    shared(x, out);
    return out.back() + shared.matern(2.0) + shared(700.0);
  });

  std::vector<double> out(x.size());
  const std::size_t before = allocations;
  shared(x, out);
  const bool allocates_nothing = scalar_calls() > 0 && allocations == before;

  std::cout << std::boolalpha << "static initialisation: " << worked_before_main
            << "\nshared fixed_order: " << sharing_works << "\nno allocation: " << allocates_nothing
            << '\n';
  return worked_before_main && sharing_works && allocates_nothing ? 0 : 1;
}
