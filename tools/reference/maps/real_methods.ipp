// Runs each region of a family's real map alone.

using method_results = std::array<std::optional<double>, 3>;

// The last steps of a family's function, its derivative and its scaled form. If Overlapping, a
// method holds wherever its region applies. Otherwise it may count on the earlier regions, except
// the short ones, which the extreme region's calls skip.
template <bool Overlapping, class Value, class Prime, class Scaled>
struct checked_steps {
  static constexpr bool overlapping = Overlapping;
  using value = Value;
  using prime = Prime;
  using scaled = Scaled;
  using regions = typename Value::map::regions;
};

// No last step asks a method for the slope in the order at a smaller order.
inline constexpr double least_order_with_slope = 0x1p-40;

// For a method that serves the slope in the order alone.
template <class Step>
struct with_order_slope : Step {
  using request = request_for<true, Step::request::wanted | wants_value | wants_order_slope,
                              typename Step::request::weight>;
};

template <class Region, class Step, class N>
inline constexpr bool serves_step = Region::template serves<typename Step::request, N>;

template <class Region, class Step>
inline constexpr bool is_for_order_slope =
    !serves_step<Region, Step, pack> && serves_step<Region, with_order_slope<Step>, double>;

// Whether a last step in lanes asks for one call at some negative orders, which it does with a NaN.
// Any other NaN is a fault.
template <class Step>
inline constexpr bool asks_for_one_call = false;

// Nothing where the region does not serve the step.
template <class Region, class Step, class N>
SCE_OUTLINE SCE_FLATTEN std::optional<double> alone_in(double order, double argument) {
  const N v = order;
  const N x = argument;
  if constexpr (is_for_order_slope<Region, Step>) {
    if (!is_lanes<N> && std::abs(order) >= least_order_with_slope)
      return alone_in<Region, with_order_slope<Step>, double>(order, argument);
  } else if constexpr (serves_step<Region, Step, N>) {
    if (!any(Region::template applies<typename Step::request>(Step::order(v), x)))
      return std::nullopt;
    const double f = first_lane(by_region<Step>(Region(), v, x));
    if constexpr (is_lanes<N> && asks_for_one_call<Step>) {
      if (order < 0 && std::isnan(f)) return alone_in<Region, Step, double>(order, argument);
    }
    return f;
  }
  return std::nullopt;
}

// Whether a region before this one, other than a short one, has the point.
template <class Region, class Step, class First, class... Rest>
SCE_INLINE bool is_shadowed(region_list<First, Rest...> /*unused*/, double v, double x) {
  if constexpr (std::is_same_v<Region, First>) {
    return false;
  } else {
    return (!First::is_short &&
            First::template applies<typename Step::request>(Step::order(v), x)) ||
           is_shadowed<Region, Step>(region_list<Rest...>(), v, x);
  }
}

template <class Region, class Steps, class N>
SCE_INLINE method_results each_form_in(double v, double x) {
  return {alone_in<Region, typename Steps::value, N>(v, x),
          alone_in<Region, typename Steps::prime, N>(v, x),
          alone_in<Region, typename Steps::scaled, N>(v, x)};
}

template <class Region, class Steps>
method_results alone(double v, double x, bool in_lanes) {
  if (!Steps::overlapping &&
      is_shadowed<Region, typename Steps::value>(typename Steps::regions(), v, x))
    return {};
  return in_lanes ? each_form_in<Region, Steps, pack>(v, x)
                  : each_form_in<Region, Steps, double>(v, x);
}

template <class Steps, class... Regions>
std::vector<reference::real_method> methods_of(region_list<Regions...> /*unused*/) {
  using Value = typename Steps::value;
  std::vector<reference::real_method> methods;
  const auto add = [&](auto region) SCE_TARGET {
    using Region = decltype(region);
    // A region that runs another's method for some other request has nothing of its own to check.
    if constexpr (std::is_same_v<typename method_owner<Region>::type, Region>) {
      methods.push_back(
          {Region::method_file, alone<Region, Steps>,
           !serves_step<Region, Value, double> && !is_for_order_slope<Region, Value>});
    }
  };
  (add(Regions()), ...);
  return methods;
}

template <class Steps>
std::vector<reference::real_method> methods_of() {
  return methods_of<Steps>(typename Steps::regions());
}
