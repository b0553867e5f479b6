// Writes the tests' true values, from Arb, into the folder given.
#include <fstream>
#include <iostream>
#include <set>

#include "reference/airy_datasets.hpp"
#include "reference/cylinder_datasets.hpp"
#include "reference/parallel.hpp"
#include "reference/records.hpp"
#include "reference/stated_errors.hpp"
#include "reference/truth.hpp"

namespace {

template <class Truth>
void write(const std::string& folder, const reference::dataset<Truth>& set) {
  std::ofstream out;
  out.exceptions(std::ios::failbit | std::ios::badbit);
  out.open(folder + "/" + set.name + ".txt");
  out << "# Written by tools/data/reference_values.cpp. The format is in "
         "tools/reference/records.hpp.\n";
  std::uint64_t seed = 0;
  for (const reference::region& region : set.regions) {
    // A region of boundaries has many of them to cover.
    const bool boundaries = region.name.find("boundaries") != std::string::npos;
    const auto points = region.points(set.stored * (boundaries ? 6 : 1), ++seed);
    const auto truths = reference::parallel_map(points, reference::truth_at<Truth>);
    out << "# " << region.name << '\n';
    for (std::size_t i = 0; i < points.size(); ++i) {
      out << std::setprecision(17) << points[i].v << ' ' << points[i].z.real() << ' '
          << points[i].z.imag();
      reference::write_truth(out, truths[i]);
      out << '\n';
    }
  }
  std::cout << folder << '/' << set.name << ".txt: written" << std::endl;
}

}  // namespace

int main(int argc, char** argv) {
  if (argc < 2) {
    std::cerr << "usage: sce_reference_values FOLDER [NAMES]\n";
    return 2;
  }
  namespace sets = reference::datasets;
  const std::set<std::string> names(argv + 2, argv + argc);
  const auto write_all = [&](const auto&... each) {
    ((names.empty() || names.count(each.name) > 0 ? write(argv[1], each) : void()), ...);
  };
  write_all(sets::real_double(), sets::real_float(), sets::one_order_double(),
            sets::one_order_float(), sets::complex_double(), sets::complex_float(),
            sets::real_sequence(), sets::complex_sequence(), sets::series(), sets::real_wide(),
            sets::complex_wide(), sets::matern_double(), sets::matern_float(), sets::hessians(),
            sets::real_worst_seen(), sets::complex_worst_seen(), sets::real_i(),
            sets::real_i_float(), sets::one_order_i(), sets::one_order_i_float(), sets::complex_i(),
            sets::real_jy(), sets::real_jy_float(), sets::one_order_jy(),
            sets::one_order_jy_float(), sets::complex_jy(), sets::complex_jy_float(),
            sets::real_airy(), sets::real_airy_float(), sets::complex_airy(),
            sets::complex_airy_float(), sets::zeros());
}
