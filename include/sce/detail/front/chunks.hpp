// Works through an array in chunks, on one thread or many, with every error left to the caller's.
#pragma once

#include <algorithm>
#include <array>
#include <sce/detail/kernels/arrays.hpp>

namespace sce {

// As the first argument of an array call: use OpenMP's threads, if the library was built with them.
struct parallel_t {};
inline constexpr parallel_t parallel{};

namespace detail {

#ifdef SCE_HEADER_ONLY
inline constexpr bool has_threads = false;
#else
inline constexpr bool has_threads = true;
#endif

// A bit for each element of a chunk.
using pending_bits = std::array<std::uint64_t, kernels::chunk_length / 64>;

template <class Settle>
void for_each_pending(const pending_bits& pending, std::size_t begin, const Settle& settle) {
  for (const std::uint64_t word : pending) {
    std::size_t i = begin;
    for (std::uint64_t rest = word; rest != 0; rest >>= 1U, ++i) {
      if ((rest & 1U) != 0) settle(i);
    }
    begin += 64;
  }
}

// attempt(begin, count, pending) computes a chunk, apart from the elements that it marks. It may
// run on any thread and must not throw. settle(i) then computes each of those, in order, on this
// thread. The chunks are the same either way, and so are the results.
template <bool Parallel, class Attempt, class Settle>
void run_in_chunks(std::size_t length, const Attempt& attempt, const Settle& settle) {
  // Enough that the threads seldom meet, in a fixed 64 KiB.
  constexpr std::size_t chunks_at_once = Parallel && has_threads ? 128 : 1;
  std::array<pending_bits, chunks_at_once> pending;
  for (std::size_t first = 0; first < length; first += chunks_at_once * kernels::chunk_length) {
    const auto task = [&](std::size_t chunk) {
      const std::size_t begin = first + chunk * kernels::chunk_length;
      pending[chunk].fill(0);
      attempt(begin, std::min(kernels::chunk_length, length - begin), pending[chunk].data());
    };
    const std::size_t chunks =
        std::min(chunks_at_once, (length - first - 1) / kernels::chunk_length + 1);
    if (chunks == 1) {
      task(0);
    } else if constexpr (chunks_at_once > 1) {
      const auto run = [](const void* context, std::size_t chunk) noexcept {
        (*static_cast<const decltype(task)*>(context))(chunk);
      };
      kernels::parallel_for(chunks, run, &task);
    }
    for (std::size_t chunk = 0; chunk < chunks; ++chunk) {
      for_each_pending(pending[chunk], first + chunk * kernels::chunk_length, settle);
    }
  }
}

}  // namespace detail
}  // namespace sce
