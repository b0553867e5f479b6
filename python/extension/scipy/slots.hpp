// Gives a function object the address of a plain function. SciPy's loops and capsules leave no room
// for a pointer of our own, so each replacement needs an entry point to itself.
#pragma once

#include <array>
#include <cstddef>
#include <utility>

namespace sce::python {

template <class Handler, std::size_t Count, class Signature = typename Handler::signature>
class slots;

template <class Handler, std::size_t Count, class Result, class... Arguments>
class slots<Handler, Count, Result(Arguments...)> {
 public:
  using function = Result (*)(Arguments...);

  // It is valid as long as the process lives, or null if none is left. The caller holds a lock.
  static function add(const Handler& handler) {
    if (used_ == Count) return nullptr;
    handlers_[used_] = handler;
    return entries(std::make_index_sequence<Count>())[used_++];
  }

 private:
  template <std::size_t Slot>
  static Result entry(Arguments... arguments) {
    return handlers_[Slot](arguments...);
  }
  template <std::size_t... Slots>
  static constexpr std::array<function, Count> entries(std::index_sequence<Slots...> /*unused*/) {
    return {entry<Slots>...};
  }

  static inline std::array<Handler, Count> handlers_;
  static inline std::size_t used_ = 0;
};

}  // namespace sce::python
