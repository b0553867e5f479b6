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

// A region with no state of its own is null.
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
                    completed<Step>(run.at<typename Step::request>(i), load(&orders[i]),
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
  if constexpr (std::is_void_v<typename Step::before_review>) {
    for (std::size_t i = begin; i < end; i += lanes)
      store_outputs(sorted, by_region<Step>(Region(), load(sorted[0] + i), load(sorted[1] + i)), i);
  } else {
    // At the end of the method's long chain of steps, the test would cost J_0 and Y_0 5%.
    by_own_lanes<typename Step::before_review, Region>(block, begin, end);
    const auto is_doubtful = [&](std::size_t i) SCE_LAMBDA {
      return Step::needs_one_call(load(sorted[0] + i), load(sorted[1] + i));
    };
    auto some_are = is_doubtful(begin);
    for (std::size_t i = begin + lanes; i < end; i += lanes) some_are = some_are || is_doubtful(i);
    for (std::size_t i = any(some_are) ? begin : end; i < end; i += lanes)
      store(select(is_doubtful(i), double{NAN}, load(sorted[0] + i)), sorted[0] + i);
  }
}

// For the tables of the orders 0 and 1, in the stages of log_along().
template <class Step, class Region>
SCE_INLINE void by_table(const element_block& block, std::size_t begin, std::size_t end) {
  using Request = typename Step::request;
  const auto sorted = block.sorted;  // a copy, which no store can change
  const piecewise_table<true> table = Region::template table<Request>(0);
  alignas(64) std::array<staged_column, 2> logs;
  for (std::size_t first = begin; first < end; first += staged_length) {
    const std::size_t count = std::min(end - first, staged_length);
    const double* v = sorted[0] + first;
    const double* x = sorted[1] + first;
    table.log_along(x, count, logs[0], logs[1], v);
    for (std::size_t i = 0; i < count; i += lanes) {
      const pack order = Step::order(load(v + i));
      const unrounded<pack> f = Region::template evaluate<Request>(
          order, load(x + i), piecewise_table<true>::staged_log(logs[0], logs[1], i));
      store_outputs(sorted, completed<Step>(f, order, load(v + i), load(x + i)), first + i);
    }
  }
}
