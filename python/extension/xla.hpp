// A call from XLA on the CPU, whose job is that of a broadcast_call.
#pragma once

#include <new>

#include "broadcast.hpp"
#include "xla_interface.hpp"

namespace sce::python::xla {

inline void* on_the_cpu(const call_frame& frame) {
  broadcast_call call(frame.job());
  if (frame.inputs.count != 2 ||
      static_cast<std::size_t>(2 + frame.outputs.count) != call.operands())
    return frame.malformed();
  const std::int64_t rank = frame.outputs.items[0]->rank;
  broadcast_call::operand_list operands{};
  for (std::size_t k = 0; k < call.operands(); ++k) {
    const buffer& each = k < 2 ? *frame.inputs.items[k] : *frame.outputs.items[k - 2];
    const bool fits = each.type == buffer::uint32
                          ? each.rank == rank + 1 && each.extents[rank] == 2
                          : each.rank == rank && (each.is_single() || each.is_complex() ||
                                                  each.type == buffer::float64);
    if (!fits) return frame.malformed();
    operands[k] = {each.data, each.is_single(), each.is_complex(), each.extents};
  }
  if (!call.take(static_cast<std::size_t>(rank), operands)) return frame.malformed();
  try {
    call.run();
  } catch (const std::bad_alloc&) {
    return frame.error(error_code::resource_exhausted, "sce: out of memory");
  }
  return nullptr;
}

}  // namespace sce::python::xla
