// Prints include/sce/detail/paper/tables/error_bound.hpp: for each cell of the error model, the
// largest ratio of the series' error against Arb to the model's envelope, with a margin.
#include <array>
#include <cstdio>
#include <iostream>
#include <sce/detail/front/types.hpp>
#include <sce/detail/paper/approximation.hpp>
#include <sce/detail/paper/error_model.hpp>

#include "reference/parallel.hpp"
#include "reference/series_regions.hpp"
#include "reference/truth.hpp"

namespace {

namespace detail = sce::detail;
using detail::error_model;
using reference::point;

// For the points between those sampled.
constexpr double margin = 1.6;

constexpr std::array<std::size_t, 7> samples = {200000, 12000, 16000, 10000, 14000, 40000, 4000};

// From the logarithms, which are in range at every point. What rounding explains is left out.
template <int M>
double series_error(const point& p, std::complex<long double> true_log) {
  using Z = detail::cartesian<long double>;
  const auto m = detail::match<M>(static_cast<long double>(p.v), 200);
  const Z log = detail::series_value<detail::functions::log_cyl_bessel_k, M>(
                    m.value(), Z(p.z.real(), p.z.imag()), 200)
                    .value();
  const long double error = std::abs(std::exp(std::complex(log.re, log.im) - true_log) - 1.0L);
  return static_cast<double>(error - detail::least_series_error / 2 -
                             0x1p-61L * (std::abs(true_log) + 4 * p.v));
}

std::array<double, 4> errors_at(const point& p) {
  const std::complex<long double> truth = reference::true_log_k(p.v, p.z);
  return {series_error<2>(p, truth), series_error<4>(p, truth), series_error<6>(p, truth),
          series_error<8>(p, truth)};
}

template <class Item, int Count>
using row = std::array<Item, Count>;
using cells = row<row<row<double, error_model::angle_cells>, error_model::size_cells>,
                  error_model::order_cells>;

void record(std::array<cells, 4>& table, const point& p, const std::array<double, 4>& errors) {
  // A peak on a cell's border may have been sampled from one side only, so it counts on both.
  const double size = std::abs(p.z);
  const double angle = std::arg(p.z);
  const error_model here(p.v, {p.z.real(), p.z.imag()});
  for (const double order_factor : {0.93, 1.07}) {
    for (const double size_factor : {0.9, 1.1}) {
      for (const double turn : {-0.03, 0.03}) {
        const auto z =
            std::polar(size * size_factor, std::clamp(angle + turn, 0.0, reference::pi / 2));
        const error_model beside(p.v * order_factor, {z.real(), z.imag()});
        for (std::size_t m = 0; m < 4; ++m) {
          auto& angles = table[m]
                             .at(static_cast<std::size_t>(beside.order_cell))
                             .at(static_cast<std::size_t>(beside.size_cell));
          // The peak at the branch point stays in its own cell.
          double& cell = angles.at(static_cast<std::size_t>(
              here.angle_cell == 4 || beside.angle_cell == 4 ? here.angle_cell
                                                             : beside.angle_cell));
          cell = std::max(cell, errors[m] / here.envelope(2 * static_cast<int>(m) + 2));
        }
      }
    }
  }
}

void print(const std::array<cells, 4>& table) {
  std::printf(
      "// Written by tools/data/error_bound_table.cpp. To change it, edit that and run ./dev "
      "tables.\n"
      "#pragma once\n\n#include <sce/detail/compiler.hpp>\n\n"
      "// clang-format off\nnamespace SCE_DETAIL::tables {\n\n"
      "// [M / 2 - 1][order cell][size cell][angle cell]: error over envelope.\n"
      "inline constexpr float error_ratios[4][%d][%d][%d] = {\n",
      error_model::order_cells, error_model::size_cells, error_model::angle_cells);
  for (const cells& orders : table) {
    std::printf("{\n");
    for (std::size_t order = 0; order < orders.size(); ++order) {
      for (std::size_t size = 0; size < orders[order].size(); ++size) {
        std::printf("%s{", size == 0 ? " {" : size % 2 == 0 ? "\n  " : " ");
        // As the order and z both go to 0 the error has no bound.
        const bool unbounded = order == 0 && size == 0;
        for (const double ratio : orders[order][size]) {
          std::printf(unbounded ? "3e38F," : ratio == 0 ? "0," : "%.1eF,", ratio * margin);
        }
        std::printf("},");
      }
      std::printf("},\n");
    }
    std::printf("},\n");
  }
  std::printf("};\n\n}  // namespace SCE_DETAIL::tables\n// clang-format on\n");
}

}  // namespace

int main() {
  std::array<cells, 4> table{};
  const std::vector<reference::region> regions = reference::series_regions();
  for (std::size_t r = 0; r < regions.size(); ++r) {
    std::cerr << "measuring " << regions[r].name << '\n';
    const std::vector<point> points = regions[r].points(samples.at(r), r);
    const auto errors = reference::parallel_map(points, errors_at);
    for (std::size_t i = 0; i < points.size(); ++i) record(table, points[i], errors[i]);
  }
  print(table);
}
