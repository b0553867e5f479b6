#include "accuracy/sweep.hpp"
#include "checks/small_values.hpp"

#ifndef SCE_HEADER_ONLY
#include "checks/methods.hpp"
#endif

void accuracy::sweep_corners(sweep& all) {
  const auto run = [&](const auto&... each) { all.run(each...); };
#ifndef SCE_HEADER_ONLY
  all.set_prefix("methods-");
  reference::for_each_map(run);
#endif
  all.set_prefix("small-");
  reference::for_each_small_value(run);
  all.set_prefix("");
}
