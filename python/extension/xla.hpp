// A handler for XLA's foreign function interface. The layouts below are those of its C interface at
// version 0.3, as far as the handler reads them, so that a build needs no JAX. An XLA that cannot
// serve that version refuses the handler.
#pragma once

#include <new>

#include "broadcast.hpp"

namespace sce::python::xla {

struct extension {
  std::size_t size;
  int type;
  extension* next;
};

struct head {
  std::size_t size;
  extension* extensions;
};

struct version : head {
  int major_number;
  int minor_number;
};

struct metadata {
  std::size_t size;
  version wanted;
  std::uint32_t traits;
};

struct metadata_request : extension {
  static constexpr int own_type = 1;
  metadata* answer;
};

struct error_request : head {
  const char* message;
  int code;
};

struct services : head {
  version offered;
  const void* internal;
  void* (*create_error)(error_request*);
};

struct buffer : head {
  static constexpr int uint32 = 8;  // in pairs, as the bits of a double
  static constexpr int float32 = 11;
  static constexpr int float64 = 12;
  static constexpr int complex64 = 15;
  static constexpr int complex128 = 18;
  int type;
  void* data;
  std::int64_t rank;
  const std::int64_t* extents;
};

struct buffers : head {
  std::int64_t count;
  const int* kinds;
  const buffer* const* items;
};

struct text {
  const char* characters;
  std::size_t length;
};

struct attributes : head {
  static constexpr int string = 4;
  std::int64_t count;
  const int* kinds;
  const text* const* names;
  const text* const* values;
};

struct call_frame : head {
  const services* api;
  const void* context;
  int stage;
  buffers inputs;
  buffers outputs;
  attributes options;
};

// Its one attribute is the job of a broadcast_call. Returns whether the call is well formed.
inline bool run(const call_frame& frame) {
  if (frame.options.count != 1 || frame.options.kinds[0] != attributes::string) return false;
  broadcast_call call({frame.options.values[0]->characters, frame.options.values[0]->length});
  if (frame.inputs.count != 2 ||
      static_cast<std::size_t>(2 + frame.outputs.count) != call.operands())
    return false;
  const std::int64_t rank = frame.outputs.items[0]->rank;
  broadcast_call::operand_list operands{};
  for (std::size_t k = 0; k < call.operands(); ++k) {
    const buffer& each = k < 2 ? *frame.inputs.items[k] : *frame.outputs.items[k - 2];
    const bool is_single = each.type == buffer::float32 || each.type == buffer::complex64;
    const bool is_complex = each.type == buffer::complex64 || each.type == buffer::complex128;
    const bool fits =
        each.type == buffer::uint32
            ? each.rank == rank + 1 && each.extents[rank] == 2
            : each.rank == rank && (is_single || is_complex || each.type == buffer::float64);
    if (!fits) return false;
    operands[k] = {each.data, is_single, is_complex, each.extents};
  }
  if (!call.take(static_cast<std::size_t>(rank), operands)) return false;
  call.run();
  return true;
}

inline void* handler(call_frame* frame) noexcept {
  if (frame->extensions != nullptr && frame->extensions->type == metadata_request::own_type) {
    metadata* answer = static_cast<metadata_request*>(frame->extensions)->answer;
    answer->wanted = {{sizeof(version), nullptr}, 0, 3};
    answer->traits = 0;
    return nullptr;
  }
  constexpr int invalid_argument = 3;
  constexpr int resource_exhausted = 8;
  error_request error = {{sizeof error, nullptr}, "sce: the call is malformed", invalid_argument};
  try {
    if (run(*frame)) return nullptr;
  } catch (const std::bad_alloc&) {
    error = {{sizeof error, nullptr}, "sce: out of memory", resource_exhausted};
  }
  return frame->api->create_error(&error);
}

}  // namespace sce::python::xla
