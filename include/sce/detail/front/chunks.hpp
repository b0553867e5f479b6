// Works through an array in chunks, on one thread or many, with every error left to the caller's.
#pragma once

#include <algorithm>
#include <array>
#include <memory>
#include <new>
#include <sce/detail/arithmetic/host_state.hpp>
#include <sce/detail/engine/arrays.hpp>
#include <sce/detail/front/automatic.hpp>

namespace sce {

// As the first argument of an array call: use several threads, if the array repays them.
struct parallel_t {};
inline constexpr parallel_t parallel{};

}  // namespace sce

namespace SCE_DETAIL {

template <class T>
std::unique_ptr<T[]> allocated_or_null(std::size_t count) {
  const kept_errno callers;
  return std::unique_ptr<T[]>(new (std::nothrow) T[count]);
}

// A reference to a function object, so that the loop below is compiled once and not for each call.
template <class Result, class... Arguments>
class function_reference {
 public:
  template <class Function>
  function_reference(const Function& function)  // NOLINT(google-explicit-constructor)
      : object_(&function), call_([](const void* object, Arguments... all) -> Result {
          return (*static_cast<const Function*>(object))(all...);
        }) {}

  Result operator()(Arguments... all) const { return call_(object_, all...); }

 private:
  const void* object_;
  Result (*call_)(const void*, Arguments...);
};

// attempt(begin, count, pending) computes a chunk, apart from the elements that it marks, and
// returns false if there are none. It may run on any thread and must not throw. recompute(i, i + 1)
// then computes each of those, in order, on this thread. The chunks are the same on any number of
// threads, and so are the results.
template <std::size_t ChunkLength>
class in_chunks_of {
 public:
  using Attempt = function_reference<bool, std::size_t, std::size_t, std::uint64_t*>;
  using Recompute = function_reference<void, std::size_t, std::size_t>;

  in_chunks_of(std::size_t length, Attempt attempt, Recompute recompute)
      : length_(length), attempt_(attempt), recompute_(recompute) {}

  template <bool Parallel>
  SCE_DETAIL_INLINE void run([[maybe_unused]] std::size_t chunks_per_thread) const {
    if constexpr (Parallel && is_linked) {
      const std::size_t threads = kernels::thread_count(chunks() / chunks_per_thread);
      if (threads > 1 && run_on(threads)) return;
    }
    pending_bits pending;
    for (std::size_t chunk = 0; chunk < chunks(); ++chunk) {
      if (attempt(chunk, pending)) recompute(chunk, pending);
    }
  }

 private:
  // A bit for each element of a chunk.
  using pending_bits = std::array<std::uint64_t, ChunkLength / 64>;

  [[nodiscard]] std::size_t chunks() const { return (length_ + ChunkLength - 1) / ChunkLength; }
  [[nodiscard]] std::size_t length_of(std::size_t chunk) const {
    return std::min(ChunkLength, length_ - chunk * ChunkLength);
  }

  bool attempt(std::size_t chunk, pending_bits& pending) const {
    return attempt_(chunk * ChunkLength, length_of(chunk), pending.data());
  }

  void recompute(std::size_t chunk, const pending_bits& pending) const {
    for (std::size_t first = 0; first < length_of(chunk); first += 64) {
      std::size_t i = chunk * ChunkLength + first;
      for (std::uint64_t rest = pending[first / 64]; rest != 0; rest >>= 1U, ++i) {
        if ((rest & 1U) != 0) recompute_(i, i + 1);
      }
    }
  }

  // Returns false, with nothing done, if there is no memory for the marks.
  [[nodiscard]] bool run_on(std::size_t threads) const {
    // The threads start anew for each round, which gives each 256 chunks, and up to 128 KiB of
    // marks.
    const std::size_t round = std::min(chunks(), 256 * threads);
    const auto pending = allocated_or_null<pending_bits>(round);
    if (!pending) return false;
    for (std::size_t first = 0; first < chunks(); first += round) {
      const std::size_t count = std::min(round, chunks() - first);
      const auto task = [&](std::size_t i) { attempt(first + i, pending[i]); };
      const auto run_task = [](const void* context, std::size_t i) noexcept {
        (*static_cast<const decltype(task)*>(context))(i);
      };
      kernels::parallel_for(threads, count, run_task, &task);
      for (std::size_t i = 0; i < count; ++i) recompute(first + i, pending[i]);
    }
    return true;
  }

  std::size_t length_;
  Attempt attempt_;
  Recompute recompute_;
};

using chunked_call = in_chunks_of<kernels::chunk_length>;

}  // namespace SCE_DETAIL
