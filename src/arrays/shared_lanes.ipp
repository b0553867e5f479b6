// A region's method over a run of vectors, and then a function's last step over the same run. So
// one copy of a method serves every last step, and one copy of a last step every method. Two short
// loops also overlap their vectors better than one long loop.

// The members of a run's unrounded results, in columns.
class unrounded_run {
 public:
  static constexpr std::size_t length = 32;

  template <class Request, class N>
  SCE_INLINE void put(std::size_t i, const unrounded<N>& f) {
    each_member<Request>(
        f, [&](const N& member, std::size_t k) SCE_LAMBDA { store(member, &columns_[k][i]); });
    copy_flags(f, flags_);
  }

  template <class Request>
  [[nodiscard]] SCE_INLINE unrounded<pack> at(std::size_t i) const {
    unrounded<pack> f;
    each_member<Request>(
        f, [&](pack& member, std::size_t k) SCE_LAMBDA { member = load(&columns_[k][i]); });
    copy_flags(flags_, f);
    return f;
  }

  // With the members of a harmless result, for spare lanes.
  [[nodiscard]] SCE_INLINE unrounded<double> flags() const { return flags_; }

 private:
  template <class Request, class Unrounded, class Visit>
  static SCE_INLINE void each_member(Unrounded& f, const Visit& visit) {
    visit(f.scale.head, 0);
    visit(f.scale.rest, 1);
    visit(f.scale.estimate, 2);
    visit(f.value.number.hi, 3);
    visit(f.value.number.lo, 4);
    if constexpr (Request::derivative) {
      visit(f.derivative.number.hi, 5);
      visit(f.derivative.number.lo, 6);
    }
    if constexpr (Request::order_slope) {
      visit(f.order_slope.hi, 7);
      visit(f.order_slope.lo, 8);
    }
  }

  // They are the same for every vector of a method.
  template <class From, class To>
  static SCE_INLINE void copy_flags(const From& from, To& to) {
    to.value.kind = from.value.kind;
    to.derivative.kind = from.derivative.kind;
    to.scale_size = from.scale_size;
    to.weighted = from.weighted;
    to.is_decay = from.is_decay;
  }

  alignas(64) std::array<std::array<double, length>, 9> columns_;
  unrounded<double> flags_;
};

using run_method = void (*)(const double* orders, const double* x, std::size_t count,
                            unrounded_run& out);

template <class Region, class Request>
SCE_DETAIL_NOINLINE SCE_FLATTEN void method_along(const double* orders, const double* x,
                                                  std::size_t count, unrounded_run& out) {
  using N = std::conditional_t<Region::fills_lanes, double, pack>;
  std::size_t i = 0;
  for (; i < count; i += lanes_in<N>) {
    out.put<Request>(i, Region::template evaluate<Request>(load<N>(orders + i), load<N>(x + i)));
  }
  for (; Region::fills_lanes && i % lanes != 0; ++i) out.put<Request>(i, out.flags());
}

// In lanes the derivative adds little to the cost of the order's slope, so those share a copy.
template <class Region, class Request>
inline constexpr run_method run_method_for =
    method_along<typename method_owner<Region>::type,
                 shared_request<Region, Request, Request::order_slope && !Region::fills_lanes>>;

template <class Step>
SCE_DETAIL_NOINLINE SCE_FLATTEN void by_shared_lanes(const element_block& shared, std::size_t begin,
                                                     std::size_t end, run_method method) {
  const auto sorted = shared.sorted;  // a copy, which no store can change
  alignas(64) std::array<double, unrounded_run::length> orders;
  unrounded_run run;
  for (std::size_t first = begin; first < end; first += unrounded_run::length) {
    const std::size_t count = std::min(end - first, unrounded_run::length);
    const double* v = sorted[0] + first;
    const double* x = sorted[1] + first;
    for (std::size_t i = 0; i < count; i += lanes) store(Step::order(load(v + i)), &orders[i]);
    method(orders.data(), x, count, run);
    for (std::size_t i = 0; i < count; i += lanes) {
      store_outputs(sorted,
                    completed<Step>(run.at<typename Step::request>(i), load(&orders[i]),
                                    load(v + i), load(x + i)),
                    first + i);
    }
  }
}

template <class Step, class Region>
SCE_INLINE void by_own_lanes(const element_block& block, std::size_t begin, std::size_t end) {
  const auto sorted = block.sorted;  // a copy, which no store can change
  for (std::size_t i = begin; i < end; i += lanes) {
    store_outputs(sorted, by_region<Step>(Region(), load(sorted[0] + i), load(sorted[1] + i)), i);
  }
}
