// Runs each region of a family's real map alone.

using method_results = std::array<std::optional<double>, 3>;

// The last steps of a family's function, its derivative and its scaled form. If Overlapping, a
// method holds wherever its region applies. Otherwise it may count on the earlier regions, except
// the short ones, which the calls past the map skip.
template <bool Overlapping, class Value, class Prime, class Scaled>
struct checked_steps {
  static constexpr bool overlapping = Overlapping;
  using value = Value;
  using prime = Prime;
  using scaled = Scaled;
  using map = typename Value::family::map;
};

// Without the second look beside a zero, which is no part of a region's method.
template <class Function>
using jy_step = cylinder_product<Function, jy_family<Function::solution>, true>;

// use(steps) for a family that has a real map, or else a default result.
template <class Use>
SCE_INLINE auto with_real_steps(reference::family of, const Use& use) {
  namespace f = functions;
  using k = checked_steps<true, last_step<f::cyl_bessel_k>, last_step<f::cyl_bessel_k_prime>,
                          last_step<f::cyl_bessel_k_scaled>>;
  using i = checked_steps<true, last_step<f::cyl_bessel_i>, last_step<f::cyl_bessel_i_prime>,
                          last_step<f::cyl_bessel_i_scaled>>;
  using j = checked_steps<false, jy_step<f::cyl_bessel_j>, jy_step<f::cyl_bessel_j_prime>,
                          jy_step<f::cyl_bessel_j>>;
  using y = checked_steps<false, jy_step<f::cyl_neumann>, jy_step<f::cyl_neumann_prime>,
                          jy_step<f::cyl_neumann>>;
  return of == reference::family::k   ? use(k())
         : of == reference::family::i ? use(i())
         : of == reference::family::j ? use(j())
         : of == reference::family::y ? use(y())
                                      : decltype(use(k()))();
}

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

// Nothing where the region does not serve the step.
template <class Region, class Step, class N>
SCE_OUTLINE SCE_FLATTEN std::optional<double> alone_in(double order, double argument) {
  const N v = order;
  const N x = argument;
  if constexpr (is_for_order_slope<Region, Step>) {
    if (!is_lanes<N> && std::abs(order) >= linear_order)
      return alone_in<Region, with_order_slope<Step>, double>(order, argument);
  } else if constexpr (serves_step<Region, Step, N>) {
    if (!any(Region::template applies<typename Step::request>(Step::order(v), x)))
      return std::nullopt;
    if constexpr (std::is_void_v<typename Region::method_with_state>) {
      return first_lane(by_region<Step>(Region(), v, x));
    } else {
      return first_lane(by_region<Step>(Region::state, v, x));
    }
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
      is_shadowed<Region, typename Steps::value>(typename Steps::map(), v, x))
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

// K's method past its map holds on the map too.
inline SCE_FLATTEN method_results extreme_debye_alone(double v, double x, bool /*in_lanes*/) {
  const double order = std::abs(v);
  if (order < large_order && x < large_argument) return {};
  const unrounded<double> k = extreme_debye(dd(order), x, false);
  return {{last_step<functions::cyl_bessel_k>::apply(k, order, x),
           last_step<functions::cyl_bessel_k_prime>::apply(k, order, x)}};
}

inline std::vector<reference::real_method> real_methods_alone(reference::family of) {
  std::vector<reference::real_method> methods = with_real_steps(of, [](auto steps) SCE_TARGET {
    return methods_of<decltype(steps)>(typename decltype(steps)::map());
  });
  if (of == reference::family::k)
    methods.push_back({"k/real/extreme_debye.ipp", extreme_debye_alone, false});
  return methods;
}
