// Spreads Arb's slow evaluations over the cores.
#pragma once

#include <algorithm>
#include <atomic>
#include <future>
#include <thread>
#include <vector>

namespace reference {

template <class Item, class Function>
auto parallel_map(const std::vector<Item>& items, const Function& function) {
  std::vector<decltype(function(items[0]))> results(items.size());
  std::atomic<std::size_t> next = 0;
  std::vector<std::future<void>> workers(std::max(1U, std::thread::hardware_concurrency()));
  for (auto& worker : workers) {
    worker = std::async(std::launch::async, [&] {
      for (std::size_t i = next++; i < items.size(); i = next++) results[i] = function(items[i]);
    });
  }
  for (auto& worker : workers) worker.get();
  return results;
}

}  // namespace reference
