// Prepares an order: its function at each octave's nodes, in lanes, and from those the table.

SCE_INLINE std::size_t table_octave(double x) {
  return static_cast<std::size_t>(subinterval_index(x, 0, kernels::table_lowest_octave));
}

// How a function's logarithms at the nodes are found: by a block kernel, and then for each table
// from that kernel's results at a vector of nodes.
struct node_values {
  block_kernel compute;
  group_kernel by_calls;
  std::size_t tables;
  dd_of<pack> (*logarithm)(const element_block& block, std::size_t node, std::size_t table);
};

inline SCE_FLATTEN dd_of<pack> product_logarithm(const element_block& block, std::size_t node,
                                                 std::size_t /*table*/) {
  return {block.results(node, 0), block.results(node, 1)};
}

// A product's are known beyond a double. Every node is in a region of the lanes.
template <class Function>
inline constexpr node_values of_product = {
    compute_block<real_lanes<logarithm_step<last_step<Function>>>>,
    [](const element_block& block, std::size_t begin, std::size_t end) {
      each_by(real_dispatcher<Function>::table().logarithm, block, begin, end);
    },
    1, product_logarithm};

// Any other function's come from its rounded values, so its table ends an octave early, before
// those underflow. A gradient's first table is that of its value, and these are the other two.
inline constexpr double largest_rounded_node = 511;

SCE_INLINE kernels::table_span within_rounded_nodes(const kernels::table_span& span) {
  return {std::min(span.least, largest_rounded_node),
          std::min(span.greatest, largest_rounded_node)};
}

template <class Function>
SCE_FLATTEN dd_of<pack> rounded_logarithm(const element_block& block, std::size_t node,
                                          [[maybe_unused]] std::size_t table) {
  pack f = abs(block.results(node));
  if constexpr (Function::outputs > 1) {
    f = table_step<Function>::tabled(f, block.results(node, table + 1), table + 1,
                                     block.inputs[0][0]);
  }
  return renormalized(log_dd(decomposed(f)));
}

template <class Function>
inline constexpr node_values of_rounded = {block_for<Function>, by_scalar_calls<Function>,
                                           Function::outputs > 1 ? Function::outputs - 1 : 1,
                                           rounded_logarithm<Function>};

// The octaves that hold a span, which is inside the table's range.
void prepare_octaves(const node_values& values, bool full, double v, kernels::table_span span,
                     kernels::order_table* tables);

// Whether the function is read from the table of a product, which may have single precision.
template <class Function>
inline constexpr bool reads_product =
    Function::outputs == 1 && last_step<typename Function::table>::is_product;

// A family specialises this for a function whose table follows quickly from another's. It gives
// that `source`, and derive(from, to), which may work in place.
template <class Function>
struct table_from {
  using source = Function;
};

template <class Function>
void prepare(precision level, double v, kernels::table_span span, kernels::order_table* tables) {
  using First = typename Function::table;
  if constexpr (!reads_product<Function>) span = within_rounded_nodes(span);
  if constexpr (last_step<First>::is_product) {
    const bool single =
        reads_product<Function> && level == precision::single && Function::single_table_serves(v);
    using Source = typename table_from<First>::source;
    prepare_octaves(of_product<Source>, !single, v, span, tables);
    if constexpr (First::table_is_derived) table_from<First>::derive(*tables, *tables);
  } else {
    prepare_octaves(of_rounded<First>, true, v, span, tables);
  }
  if constexpr (Function::outputs > 1)
    prepare_octaves(of_rounded<Function>, true, v, span, tables + 1);
}

// The least and the greatest x that a table could serve, and how many such there are.
struct served_elements {
  double least = kernels::table_end;
  double greatest = kernels::table_begin;
  double count = 0;

  template <class T>
  SCE_INLINE served_elements(const T* x, std::size_t length) {
    std::array<pack, 3> sofar = {least, greatest, count};
    std::size_t i = 0;
    for (; i + lanes <= length; i += lanes) add(load(x + i), sofar[0], sofar[1], sofar[2]);
    for (; i < length; ++i) add(double{x[i]}, least, greatest, count);
    least = std::min(least, least_lane(sofar[0]));
    greatest = std::max(greatest, -least_lane(-sofar[1]));
    count += lane_sum(sofar[2]);
  }

 private:
  template <class N>
  static SCE_INLINE void add(const N& x, N& low, N& high, N& number) {
    const auto inside = within(x, kernels::table_begin, kernels::table_end);
    low = min(low, select(inside, x, kernels::table_end));
    high = max(high, select(inside, x, 0.0));
    number = number + select(inside, 1.0, 0.0);
  }
};

// An octave costs as much as this many elements save by being read from it.
inline constexpr double elements_per_octave = 80;
// From this length on the whole table costs less than a look at the array.
inline constexpr std::size_t least_unscanned_length = 65536;

template <class T>
SCE_FLATTEN bool repays_table(const T* x, std::size_t length, kernels::table_span& span) {
  span = {};
  if (length >= least_unscanned_length) return true;
  const served_elements served(x, length);
  span = {served.least, served.greatest};
  if (served.count == 0) return false;
  const std::size_t octaves = table_octave(span.greatest) + 1 - table_octave(span.least);
  return served.count >= elements_per_octave * static_cast<double>(octaves);
}
