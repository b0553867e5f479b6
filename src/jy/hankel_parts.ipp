// The blocks of the Hankel functions on the real axis. One sort serves J and Y, whose results take
// the first two columns.

// A region of the common map, with those that answer there for J and for Y. It is Y's own, unless
// it is one of jy/joint.ipp.
template <class Region, class OfJ, class OfY>
struct for_parts : Region {
  static constexpr bool is_joint = !std::is_same_v<Region, OfY>;
  using of_j = OfJ;
  using of_y = OfY;
};
template <class OfJ, class OfY>
using within_y = for_parts<OfY, OfJ, OfY>;
template <template <kind> class Region>
using alike = within_y<Region<kind::first>, Region<kind::second>>;
template <bool Above>
using by_debye =
    within_y<jy_debye_region<kind::first, Above>, jy_debye_region<kind::second, Above>>;

// It is Y's map, cut where J changes its method.
using j_series = jy_series_region<kind::first>;
using parts_map =
    region_list<alike<jy01_region>, alike<waves_01_region>, within_y<j_series, whole_y_region>,
                for_parts<joint_series_region, j_series, two_series_region>,
                alike<jy_series_region>,
                for_parts<joint_waves_region, hankel_form_region<kind::first>,
                          hankel_form_region<kind::second>>,
                within_y<j_series, hankel_form_region<kind::second>>, alike<turning_region>,
                by_debye<true>, by_debye<false>>;

// A kernel's result replaces its orders, so Y's has a copy of them.
inline SCE_OUTLINE void each_in_turn(const element_block& block, std::size_t begin, std::size_t end,
                                     group_kernel of_j, group_kernel of_y) {
  const std::size_t bytes = (end - begin + lanes - 1) / lanes * lanes * sizeof(double);
  element_block with_copy = block;
  std::swap(with_copy.sorted[0], with_copy.sorted[2]);
  std::memcpy(block.sorted[2] + begin, block.sorted[0] + begin, bytes);
  of_y(with_copy, begin, end);
  of_j(block, begin, end);
  std::memcpy(block.sorted[1] + begin, block.sorted[2] + begin, bytes);
}

template <class J, class Y>
struct parts_lanes {
  using keys = real_keys<parts_map, joint_request>;
  static constexpr bool is_plain = std::is_same_v<J, functions::cyl_bessel_j>;

  static SCE_INLINE pack order(const element_block& block, std::size_t i) {
    return lanes_for<J>::order(block, i);
  }

  template <class Region>
  static SCE_FLATTEN void jointly(const element_block& block, std::size_t begin, std::size_t end) {
    const auto sorted = block.sorted;  // a copy, which no store can change
    for (std::size_t i = begin; i < end; i += lanes) {
      const pack v = load(sorted[0] + i);
      const pack x = load(sorted[1] + i);
      const auto [j, y] = Region::evaluate_both(last_step<J>::order(v), x);
      store_outputs(sorted, std::array{last_step<J>::apply(j, v, x), last_step<Y>::apply(y, v, x)},
                    i);
    }
  }

  template <class Region>
  static void apart(const element_block& block, std::size_t begin, std::size_t end) {
    each_in_turn(block, begin, end, lanes_for<J>::template group<typename Region::of_j>,
                 lanes_for<Y>::template group<typename Region::of_y>);
  }

  template <class Region>
  static constexpr group_kernel in_lanes() {
    if constexpr (is_plain && Region::is_joint) {
      return jointly<Region>;
    } else {
      return apart<Region>;
    }
  }

  static void by_calls(const element_block& block, std::size_t begin, std::size_t end) {
    if constexpr (is_plain) {
      by_scalar_calls<functions::hankel_parts<false>>(block, begin, end);
    } else {
      each_in_turn(block, begin, end, by_scalar_calls<J>, by_scalar_calls<Y>);
    }
  }
};

template <class J, class Y>
void compute_parts(element_block& block, std::size_t count) {
  block.by_calls = parts_lanes<J, Y>::by_calls;
  compute_block<parts_lanes<J, Y>>(block, count);
}

SCE_INSTANCE(compute_parts<functions::cyl_bessel_j, functions::cyl_neumann>);
SCE_INSTANCE(compute_parts<functions::cyl_bessel_j_prime, functions::cyl_neumann_prime>);
SCE_INSTANCE(compute_parts<functions::sph_bessel, functions::sph_neumann>);
