// XLA's foreign function interface. The layouts below are those of its C interface at version 0.3,
// as far as our handlers read them, so that a build needs no JAX. An XLA that cannot serve that
// version refuses a handler.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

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

enum class error_code : int { invalid_argument = 3, resource_exhausted = 8, internal = 13 };

struct error_request : head {
  const char* message;
  error_code code;
};

struct stream_request : head {
  const void* context;
  void* stream;
};

struct services : head {
  version offered;
  const void* internal;
  void* (*create_error)(error_request*);
  const void* unused[3];
  void* (*get_stream)(stream_request*);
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

  [[nodiscard]] bool is_single() const { return type == float32 || type == complex64; }
  [[nodiscard]] bool is_complex() const { return type == complex64 || type == complex128; }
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

  // The one attribute of our calls, or "".
  [[nodiscard]] std::string_view job() const {
    if (options.count != 1 || options.kinds[0] != attributes::string) return "";
    return {options.values[0]->characters, options.values[0]->length};
  }

  // What a handler returns if it fails.
  [[nodiscard]] void* error(error_code code, const char* message) const {
    error_request request = {{sizeof request, nullptr}, message, code};
    return api->create_error(&request);
  }
  [[nodiscard]] void* malformed() const {
    return error(error_code::invalid_argument, "sce: the call is malformed");
  }
};

// What XLA calls. Run returns null, or an error.
template <void* (*Run)(const call_frame&)>
void* handler(call_frame* frame) noexcept {
  if (frame->extensions == nullptr || frame->extensions->type != metadata_request::own_type)
    return Run(*frame);
  metadata* answer = static_cast<metadata_request*>(frame->extensions)->answer;
  answer->wanted = {{sizeof(version), nullptr}, 0, 3};
  answer->traits = 0;
  return nullptr;
}

}  // namespace sce::python::xla
