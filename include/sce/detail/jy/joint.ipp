// The regions where J and Y have most of their work in common, and so one method gives the values
// of both. The orders 0 and 1 have quicker methods of their own.

template <class N>
using j_with_y = std::array<unrounded<N>, 2>;

using joint_request = request_for<true, wants_value>;

struct joint_series_region : two_series_region {
  template <class N>
  static SCE_INLINE j_with_y<N> evaluate_both(const N& v, const N& x) {
    dd_of<N> j;
    j_with_y<N> both;
    both[1] = y_by_two_series<joint_request>(v, x, j);
    both[0].value = j;
    return both;
  }
};

struct joint_waves_region : hankel_form_region<kind::first> {
  template <class Request, class N>
  static SCE_INLINE auto applies(const N& v, const N& x) {
    return hankel_form_region::applies<Request>(v, x) && x >= v;
  }
  template <class N>
  static SCE_INLINE j_with_y<N> evaluate_both(const N& v, const N& x) {
    const wave_start<N> start(v, x);
    return {start.template risen_as<joint_request>(kind::first),
            start.template risen_as<joint_request>(kind::second)};
  }
};
