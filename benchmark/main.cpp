// Google Benchmark's flags apply. `--points NAME` instead prints a workload's points, for the peers
// that are measured from Python.
#include <boost/config.hpp>
#include <boost/version.hpp>
#include <cstdio>
#include <iostream>
#include <string>

#include "harness.hpp"
#include "reference/instruction_set.hpp"

int main(int argc, char** argv) {
  if (argc == 3 && std::string(argv[1]) == "--points") {
    for (const auto& p :
         bench::workload(argv[2]).points(bench::point_count, reference::column_seed)) {
      std::printf("%.17g %.17g %.17g\n", p.v, p.z.real(), p.z.imag());
    }
    return 0;
  }
  if (!reference::select_instruction_set()) {
    std::cerr << "this CPU lacks the instruction set in SCE_TARGET\n";
    return 2;
  }
  benchmark::Initialize(&argc, argv);
  if (benchmark::ReportUnrecognizedArguments(argc, argv)) return 2;
  benchmark::AddCustomContext("compiler", BOOST_COMPILER);
  benchmark::AddCustomContext("boost", BOOST_LIB_VERSION);
  benchmark::AddCustomContext("instruction_set", reference::instruction_set());
  for (const auto add_all : bench::part::all()) add_all();
  benchmark::RunSpecifiedBenchmarks();
  benchmark::Shutdown();
}
