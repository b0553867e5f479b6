// What the tests, the search and the benchmark need of a CUDA GPU. Only the .cu files of this
// folder see CUDA's headers, so the programs that use them are ordinary C++.
#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <string>

namespace gpu {

// The GPU's name and CUDA's version, or "" if there is no GPU.
std::string description();

// Waits for the kernels that have been launched. Like the rest, it throws if CUDA reports an error.
void wait();

// The GPU's own time for what launch() starts.
double seconds_for(const std::function<void()>& launch);

// Memory on the GPU, and memory on the host that kernels can reach too.
std::shared_ptr<void> device_memory(std::size_t bytes);
std::shared_ptr<void> mapped_memory(std::size_t bytes);

void copy(void* to, const void* from, std::size_t bytes);

}  // namespace gpu
