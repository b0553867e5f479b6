#include "accuracy/sweep.hpp"
#include "checks/series.hpp"
#include "checks/wide.hpp"

void accuracy::sweep_generic(sweep& all) {
  namespace sets = reference::datasets;
  all.run(sets::series(), reference::series_checks());
  all.run(sets::real_wide(), reference::wide_real_checks());
  all.run(sets::complex_wide(), reference::wide_complex_checks());
}
