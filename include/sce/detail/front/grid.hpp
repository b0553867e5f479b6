// A grid: a sequence at each of n arguments, with the term k of the argument i at out[k n + i]. The
// vector lanes write what they can, and each other argument gets a sequence of its own.
#pragma once

#include <sce/detail/front/array_call.hpp>
#include <sce/detail/front/sequence.hpp>

namespace SCE_DETAIL {

// The family's sequence_runs gives the lanes. Its write_grid(first, zs, length, report_tiny,
// pending) takes the sequence at the first of a chunk's arguments, and marks those that it leaves.
// The others then go to its finish(sequence) if is_unfinished(sequence), which returns whether that
// converged.
template <class Function, class V, class X, class Element, class Policy>
class grid_call {
  static constexpr std::size_t chunk_length = kernels::grid_chunk_length;
  static constexpr bool has_lanes = has_array_kernels<Element>;

 public:
  grid_call(const V& v, flat_range<const X> zs, Element* out, std::size_t count, const Policy& pol)
      : v_(v), zs_(zs), out_(out), count_(count), pol_(pol) {}

  template <bool Parallel>
  void run() const {
    if constexpr (has_lanes || (Parallel && is_linked)) {
      const auto attempt = [this](auto... chunk) { return this->attempt<Parallel>(chunk...); };
      // The chunks that repay a thread: 100 microseconds, if the start costs as much as 60 terms.
      const std::size_t chunks_per_thread = has_lanes ? 1 + 800 / (60 + count_) : 1;
      if (zs_.length > 1) {
        return in_chunks_of<chunk_length>(zs_.length, attempt, *this)
            .template run<Parallel>(chunks_per_thread);
      }
    }
    (*this)(0, zs_.length);
  }

  // Gives these arguments sequences of their own.
  SCE_DETAIL_NOINLINE void operator()(std::size_t begin, std::size_t end) const {
    for (std::size_t i = begin; i < end; ++i) write_column(i, pol_);
  }

 private:
  [[nodiscard]] flat_range<Element> column(std::size_t i) const { return {out_ + i, count_}; }

  template <class AnyPolicy>
  void write_column(std::size_t i, const AnyPolicy& pol) const {
    call_sequence<Function>(v_, zs_.first[i], column(i), pol, zs_.length, i);
  }

  void by_lanes(std::size_t begin, std::size_t length, std::uint64_t* pending) const {
    using runs = sequence_runs<Function>;
    const auto at = [&](std::size_t i) {
      return sequence_of<Function, Policy>(v_, zs_.first[begin + i], column(begin + i), zs_.length);
    };
    using Z = std::conditional_t<is_complex<Element>, std::complex<double>, double>;
    std::array<Z, chunk_length> zs;
    for (std::size_t i = 0; i < length; ++i) zs[i] = components<Z>::packed(at(i).z);
    const sequence<Element> first = at(0);
    in_safe_state(is_moderate(first.v.hi, 1.0), [&] {
      runs::write_grid(first, zs.data(), length, heeds_tiny_results<Policy>, pending);
    });
    for (std::size_t i = 0; i < length; ++i) {
      const std::uint64_t bit = std::uint64_t{1} << (i % 64);
      sequence<Element> s = at(i);
      if ((pending[i / 64] & bit) == 0 && runs::is_unfinished(s) &&
          !s.safely([&] { return runs::finish(s); }))
        pending[i / 64] |= bit;
    }
  }

  template <bool Parallel>
  bool attempt(std::size_t begin, std::size_t length, std::uint64_t* pending) const {
    std::fill_n(pending, chunk_length / 64, 0);
    if constexpr (has_lanes) by_lanes(begin, length, pending);
    if constexpr (Parallel) {
      const kept_errno callers;
      for (std::size_t i = 0; i < length; ++i) {
        const std::uint64_t bit = std::uint64_t{1} << (i % 64);
        if (has_lanes && (pending[i / 64] & bit) == 0) continue;
        const bool done =
            passes_quietly([&] { write_column(begin + i, flagging_policy<Policy>()); });
        pending[i / 64] = done ? pending[i / 64] & ~bit : pending[i / 64] | bit;
      }
    }
    return true;
  }

  V v_;
  flat_range<const X> zs_;
  Element* out_;
  std::size_t count_;
  const Policy& pol_;
};

template <class Function, bool Parallel, class V, class X, class Element, class Policy>
void run_flat_grid(const V& v, flat_range<X> zs, flat_range<Element> out, const Policy& pol) {
  constexpr const char* name = Function::sequence_name;
  if (out.length == 0) return;
  if (zs.length == 0 || out.length % zs.length != 0) {
    refuse_ranges(name, "the output has " + std::to_string(out.length) +
                            " elements, which is no multiple of the " + std::to_string(zs.length) +
                            " arguments");
  }
  if (overlap(zs.first, zs.length, out.first, out.length))
    refuse_ranges(name, "the output overlaps the arguments");
  grid_call<Function, V, std::remove_const_t<X>, Element, Policy>(
      v, {zs.first, zs.length}, out.first, out.length / zs.length, pol)
      .template run<Parallel>();
}

// On the caller's ranges.
template <class Function, bool Parallel, class V, class Zs, class Out, class Policy>
void fill_grid(const V& v, const Zs& zs, Out& out, const Policy& pol) {
  constexpr const char* name = Function::sequence_name;
  elements_of<const Zs> arguments(zs, matrix_layout(name, zs));
  const auto flat = arguments.flat();
  run_flat_grid<Function, Parallel>(
      real_order(v), flat,
      elements_of<Out>(out, matrix_layout::in_lines(name, out, flat.length)).flat(), pol);
}

}  // namespace SCE_DETAIL
