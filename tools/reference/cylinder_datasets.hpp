// The sets of points on which I, J, Y and the Hankel functions are measured.
#pragma once

#include "reference/complex_cylinder_regions.hpp"
#include "reference/real_cylinder_regions.hpp"

namespace reference {

namespace datasets {

inline dataset<i_truth> real_i() { return {"real-i", real_i_regions(), 24}; }
inline dataset<i_truth> real_i_float() {
  return {"real-i-float", in_floats(real_i_regions()), 4, true};
}
inline dataset<i_truth> one_order_i() { return {"one-order-i", one_order_regions(), 48}; }
inline dataset<i_truth> one_order_i_float() {
  return {"one-order-i-float", in_floats(one_order_regions()), 16, true};
}
inline dataset<i_truth> complex_i() { return {"complex-i", complex_cylinder_regions(true), 24}; }
inline dataset<jy_truth> real_jy() { return {"real-jy", real_jy_regions(), 24}; }
inline dataset<jy_truth> real_jy_float() {
  return {"real-jy-float", in_floats(real_jy_regions()), 4, true};
}
inline dataset<jy_truth> one_order_jy() { return {"one-order-jy", wave_table_regions(), 24}; }
inline dataset<jy_truth> one_order_jy_float() {
  return {"one-order-jy-float", in_floats(wave_table_regions()), 4, true};
}
inline dataset<jy_truth> complex_jy() {
  return {"complex-jy", complex_cylinder_regions(false), 24};
}
inline dataset<jy_truth> complex_jy_float() {
  return {"complex-jy-float", in_floats(complex_cylinder_regions(false)), 4, true};
}

}  // namespace datasets
}  // namespace reference
