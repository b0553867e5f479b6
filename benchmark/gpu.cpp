// Times the device code beside the host's batch and CUDA's own functions. It prints a line of
// picoseconds an element for each, which tools/report/gpu.py makes into tables.
#include <chrono>
#include <iostream>
#include <map>

#include "checks/ways.hpp"
#include "gpu/kernels.hpp"
#include "gpu_peers.hpp"
#include "reference/instruction_set.hpp"

namespace gpu {
namespace {

namespace functions = sce::detail::functions;

constexpr std::size_t elements = 10'000'000;
constexpr int rounds = 10;
// The host's time an element has settled at this length.
constexpr std::size_t host_elements = 1 << 17;

template <class T>
struct device_points {
  reference::columns_of<T> on_host;
  std::shared_ptr<void> v = device_memory(elements * sizeof(T));
  std::shared_ptr<void> x = device_memory(elements * sizeof(T));
  std::shared_ptr<void> out = device_memory(elements * sizeof(sce::hessian<T>));

  explicit device_points(const reference::samples<int>& points) : on_host(points, 0) {
    copy(v.get(), on_host.v.data(), elements * sizeof(T));
    copy(x.get(), on_host.z.data(), elements * sizeof(T));
    on_host.v.resize(host_elements);
    on_host.z.resize(host_elements);
  }

  template <class Out>
  double picoseconds(void (*launcher)(const T*, const T*, Out*, std::size_t)) const {
    double least = HUGE_VAL;
    for (int round = 0; round < rounds; ++round) {
      least = std::min(least, seconds_for([&] {
                         launcher(static_cast<const T*>(v.get()), static_cast<const T*>(x.get()),
                                  static_cast<Out*>(out.get()), elements);
                       }));
    }
    return least * 1e12 / elements;
  }
};

// Each workload is drawn once.
template <class T>
const device_points<T>& points_of(const char* workload) {
  static std::map<std::string, device_points<T>> drawn;
  if (drawn.count(workload) == 0) {
    reference::samples<int> points;
    for (const reference::point& p : reference::workload(workload).points(elements, 1))
      points.push_back({p, 0});
    drawn.emplace(workload, points);
  }
  return drawn.at(workload);
}

template <class Function, class Orders>
double host_picoseconds(const Orders& v, const std::vector<double>& x) {
  std::array<std::vector<double>, Function::outputs> columns;
  columns.fill(x);
  std::chrono::duration<double, std::pico> least = std::chrono::hours(1);
  for (int round = 0; round < rounds; ++round) {
    const auto start = std::chrono::steady_clock::now();
    std::apply(
        [&](auto&... out) {
          sce::detail::run_on_ranges<Function, false>(reference::quiet(), nullptr, v, x, out...);
        },
        columns);
    least = std::min<decltype(least)>(least, std::chrono::steady_clock::now() - start);
  }
  return least.count() / host_elements;
}

template <class Function>
void time_function(const std::string& workload) {
  const device_points<double>& points = points_of<double>(workload.c_str());
  const reference::columns_of<double>& p = points.on_host;
  std::cout << "function;" << reference::name_of<Function, reference::by_calls<>>() << ';'
            << workload << ';' << points.picoseconds(launch<Function, double, double>) << ';'
            << points_of<float>(workload.c_str()).picoseconds(launch<Function, float, float>) << ';'
            << (workload == "fixed" ? host_picoseconds<Function>(p.v[0], p.z)
                                    : host_picoseconds<Function>(p.v, p.z))
            << std::endl;
}

template <class T>
void time_peers(const char* type) {
  for (const peer<T>& each : peers<T>()) {
    const device_points<T>& points = points_of<T>(each.workload);
    std::cout << "peer;" << each.name << ';' << each.workload << ';' << type << ';'
              << points.picoseconds(each.ours) << ';' << points.picoseconds(each.theirs)
              << std::endl;
  }
}

// A spherical function takes whole orders.
template <class Function>
const char* workload_for(const char* of_family) {
  return reference::order_shift<Function> == 0 ? of_family : "integer";
}

void time_everything() {
#define SCE_DEVICE(Function) time_function<Function>("matern");
#include "k/functions.inc"
#define SCE_DEVICE(Function) time_function<Function>(workload_for<Function>("matern"));
#include "i/functions.inc"
#define SCE_DEVICE(Function) time_function<Function>(workload_for<Function>("waves"));
#include "jy/functions.inc"
#define SCE_DEVICE(Function) time_function<Function>(Function::is_scaled ? "k01" : "airy");
#include "airy/functions.inc"
  for (const char* workload : {"fixed", "wide", "large"})
    time_function<functions::cyl_bessel_k>(workload);
  time_function<functions::matern>("fixed");
  time_function<functions::cyl_bessel_i>("wide");
  time_function<functions::cyl_bessel_j>("turning");
  time_peers<double>("double");
  time_peers<float>("float");
}

}  // namespace
}  // namespace gpu

int main() {
  if (gpu::description().empty()) return reference::skipped;
  std::cout << "machine;" << gpu::description() << ';' << reference::instruction_set() << '\n';
  gpu::time_everything();
}
