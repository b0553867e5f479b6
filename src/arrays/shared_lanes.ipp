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
    if constexpr (Request::derivative || Request::next) {
      static_assert(!(Request::derivative && Request::next), "they share their columns");
      auto& second = Request::next ? f.next : f.derivative;
      visit(second.number.hi, 5);
      visit(second.number.lo, 6);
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
    to.next.kind = from.next.kind;
    to.scale_size = from.scale_size;
    to.weighted = from.weighted;
    to.is_decay = from.is_decay;
  }

  alignas(64) std::array<std::array<double, length>, 9> columns_;
  unrounded<double> flags_;
};

// `region` is a form of a method for one order, or else null.
using run_method = void (*)(const void* region, const double* orders, const double* x,
                            std::size_t count, unrounded_run& out);

template <class Region, class Request, class N>
SCE_OUTLINE SCE_FLATTEN void method_along([[maybe_unused]] const void* state, const double* orders,
                                          const double* x, std::size_t count, unrounded_run& out) {
  std::size_t i = 0;
  for (; i < count; i += lanes_in<N>) {
    if constexpr (std::is_empty_v<Region>) {
      out.put<Request>(i, Region::template evaluate<Request>(load<N>(orders + i), load<N>(x + i)));
    } else {
      out.put<Request>(i, static_cast<const Region*>(state)->template evaluate<Request>(
                              load(orders + i), load(x + i)));
    }
  }
  for (; !is_lanes<N> && i % lanes != 0; ++i) out.put<Request>(i, out.flags());
}

// In lanes the derivative adds little to the cost of the order's slope, so those share a copy.
template <class Region, class Request>
inline constexpr run_method run_method_for =
    method_along<typename method_owner<Region>::type,
                 shared_request<Region, Request, Request::order_slope && !Region::fills_lanes>,
                 std::conditional_t<Region::fills_lanes, double, pack>>;

template <class Step>
SCE_OUTLINE SCE_FLATTEN void by_shared_lanes(const element_block& shared, std::size_t begin,
                                             std::size_t end, run_method method,
                                             const void* region = nullptr) {
  const auto sorted = shared.sorted;  // a copy, which no store can change
  alignas(64) std::array<double, unrounded_run::length> orders;
  unrounded_run run;
  for (std::size_t first = begin; first < end; first += unrounded_run::length) {
    const std::size_t count = std::min(end - first, unrounded_run::length);
    const double* v = sorted[0] + first;
    const double* x = sorted[1] + first;
    for (std::size_t i = 0; i < count; i += lanes) store(Step::order(load(v + i)), &orders[i]);
    method(region, orders.data(), x, count, run);
    for (std::size_t i = 0; i < count; i += lanes) {
      store_outputs(sorted,
                    weighted_result<Step>(run.at<typename Step::request>(i), load(&orders[i]),
                                          load(v + i), load(x + i)),
                    first + i);
    }
  }
}

template <class Step, class Region>
SCE_OUTLINE SCE_FLATTEN void by_lanes_of_one_order(const element_block& block, std::size_t begin,
                                                   std::size_t end) {
  using Request = shared_request<Region, typename Step::request>;
  using Form = typename Region::template of_one_order<Request::derivative>;
  const double* x = block.sorted[1];
  std::array<pack, 2> ends = {x[begin], x[begin]};
  for (std::size_t i = begin; i < end; i += lanes)
    ends = {min(ends[0], load(x + i)), max(ends[1], load(x + i))};
  const Form form(Step::order(block.sorted[0][begin]), least_lane(ends[0]), -least_lane(-ends[1]));
  by_shared_lanes<Step>(block, begin, end, method_along<Form, Request, pack>, &form);
}

template <class Step, class Region>
SCE_INLINE void by_own_lanes(const element_block& block, std::size_t begin, std::size_t end) {
  const auto sorted = block.sorted;  // a copy, which no store can change
  for (std::size_t i = begin; i < end; i += lanes)
    store_outputs(sorted, by_region<Step>(Region(), load(sorted[0] + i), load(sorted[1] + i)), i);
}

// A region whose method reads a piecewise_table, along up to staged_length elements in the two
// stages of log_along(). Orders is a double that all share, or a pointer to those of a region of
// two orders.
template <class Step, class Region, class Orders>
SCE_INLINE void along_table(const Region& region, Orders v, const double* x, std::size_t count,
                            staged_column* scratch, double* out) {
  using Request = typename Step::request;
  constexpr bool one_order = !std::is_pointer_v<Orders>;
  const auto given = [v]([[maybe_unused]] std::size_t i) SCE_LAMBDA {
    if constexpr (one_order) {
      return v;
    } else {
      return load(v + i);
    }
  };
  const auto table =
      region.template table<Request>(one_order ? first_lane(Step::order(given(0))) : 0);
  if constexpr (one_order) {
    table.log_along(x, count, scratch[0], scratch[1]);
  } else {
    table.log_along(x, count, scratch[0], scratch[1], v);
  }
  for (std::size_t i = 0; i < count; i += lanes) {
    const auto order = Step::order(given(i));
    const unrounded<pack> f = region.template evaluate<Request>(
        order, load(x + i), table.staged_log(scratch[0], scratch[1], i));
    store(weighted_result<Step>(f, pack(order), pack(given(i)), load(x + i)), out + i);
  }
}

template <class Step, class Region>
SCE_INLINE void by_own_table(const element_block& block, std::size_t begin, std::size_t end) {
  alignas(64) std::array<staged_column, 2> scratch;
  for (std::size_t first = begin; first < end; first += staged_length) {
    double* const v = block.sorted[0] + first;
    along_table<Step>(Region(), v, block.sorted[1] + first, std::min(end - first, staged_length),
                      scratch.data(), v);
  }
}
