// The sweep of main.cpp, for the device code on a GPU.
#include "checks/gpu.hpp"

#include "accuracy/sweep.hpp"
#include "reference/instruction_set.hpp"

int main(int argc, char** argv) {
  const std::optional<accuracy::options> chosen = accuracy::options_from({argv + 1, argv + argc});
  if (!chosen) return 2;
  if (gpu::description().empty()) return reference::skipped;
  std::cout << gpu::description() << ", seed " << chosen->seed << '\n';
  accuracy::sweep all(*chosen);
  reference::for_each_gpu_dataset([&](const auto&... each) { all.run(each...); });
  return all.passed() ? 0 : 1;
}
