// sce::parallel in a host with small stacks, forks, its own modes, and no threads to spare.
#include <pthread.h>
#include <sched.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <filesystem>
#include <sce/batch.hpp>
#include <sce/fixed_order.hpp>

#include "cpu_quota.hpp"
#include "reference/columns.hpp"
#include "support/every_function.hpp"
#include "support/modes.hpp"
#include "support/values.hpp"

BOOST_AUTO_TEST_SUITE(parallel)

// Through a prepared order, the lanes and the scalar calls; some results are subnormal.
bool same_as_serial() {
  const auto draw = [](reference::sampler& s) {
    return reference::point{s.uniform(0.1, 3.5), s.log_uniform(1e-6, 740)};
  };
  const reference::columns<double, double> p({"spread", draw}, 70000);
  const std::vector<test::complex> z(p.z.begin(), p.z.begin() + 9000);
  const auto results = [&](auto... how) {
    std::tuple all(p.z, p.z, z, p.z, p.z);
    sce::batch::cyl_bessel_i_scaled(how..., 1.3, p.z, std::get<3>(all));
    sce::batch::cyl_bessel_j(how..., p.v, p.z, std::get<4>(all));
    sce::batch::matern(how..., 1.3, p.z, std::get<0>(all));
    sce::batch::cyl_bessel_k(how..., p.v, p.z, std::get<1>(all));
    sce::batch::cyl_bessel_k(how..., 1.3, z, std::get<2>(all));
    return all;
  };
  return results() == results(sce::parallel);
}

// Whether check() holds in a child process, which is stopped if it hangs.
template <class Check>
bool in_a_child(const Check& check) {
  const pid_t child = fork();
  if (child == 0) {
    static_cast<void>(signal(SIGALRM, SIG_DFL));
    alarm(300);
    _exit(check() ? 0 : 1);
  }
  int status = 1;
  return waitpid(child, &status, 0) == child && status == 0;
}

// With an order for each element and with one for all, over every region.
template <class Z>
bool every_function_answers() {
  const auto draw = [](reference::sampler& s) {
    const double v = s.bits() % 4 == 0 ? s.integer(1, 40) / 2 : s.uniform(0.1, 60);
    const double size = s.log_uniform(v < 20 ? 1e-9 : 1e-2, 600);
    return reference::point{v, s.polar(size, sce::detail::is_complex<Z> ? reference::pi : 0)};
  };
  reference::columns<double, Z> p({"every region", draw}, 3000);
  p.z.back() = p.v.back() = 1;
  std::vector<Z> moderate;
  std::copy_if(p.z.begin(), p.z.end(), std::back_inserter(moderate),
               [](Z z) { return std::abs(z) > 0.1; });
  bool right = true;
  for (const test::function<Z>& f : test::every_function<Z>()) {
    const auto gives = [&](const auto& columns, double v) {
      right = right && std::abs(columns[0].back() - f.one(v, 1)[0]) < 1e-14;
    };
    std::vector<double> orders = p.v;
    for (double& v : orders) v = f.order(v);
    gives(f.pairs(orders, p.z), 1);
    for (const double v : {f.order(1.3), 2.0}) gives(f.array(v, p.z), v);
    // The order 30.3 + 4 is not a double, which takes the most memory.
    if (f.grid)
      right = right &&
              std::abs(f.grid(f.order(30.3), moderate).back() / f.one(f.order(30.3) + 4, 1)[0] -
                       1.0) < 1e-12;
  }
  return right;
}

BOOST_AUTO_TEST_CASE(on_a_small_stack) {
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(
      &attributes, std::max<std::size_t>(65536, static_cast<std::size_t>(PTHREAD_STACK_MIN)));
  bool same = false;
  pthread_t thread{};
  const auto run = [](void* result) -> void* {
    *static_cast<bool*>(result) = same_as_serial() && every_function_answers<double>() &&
                                  every_function_answers<test::complex>();
    return nullptr;
  };
  BOOST_TEST_REQUIRE(pthread_create(&thread, &attributes, run, &same) == 0);
  pthread_join(thread, nullptr);
  pthread_attr_destroy(&attributes);
  BOOST_TEST(same);
}

BOOST_AUTO_TEST_CASE(after_a_fork) {
  BOOST_TEST(same_as_serial());
  BOOST_TEST(in_a_child(same_as_serial));
}

BOOST_AUTO_TEST_CASE(in_the_callers_mode) {
  for (const int mode : test::directed_modes) {
    const test::rounding_mode set_mode(mode);
    BOOST_TEST(same_as_serial());
  }
  const test::flush_to_zero set_mode;
  BOOST_TEST(same_as_serial());
}

#if !defined(SCE_HEADER_ONLY) && defined(__GLIBC__)
BOOST_AUTO_TEST_CASE(when_no_thread_can_start) {
  BOOST_TEST(in_a_child([] {
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, SIZE_MAX / 256 * 255);
    pthread_setattr_default_np(&attributes);
    pthread_t thread{};
    const bool refused = pthread_create(
                             &thread, nullptr, [](void* p) { return p; }, nullptr) != 0;
    setenv("OMP_NUM_THREADS", "3", 1);  // NOLINT(concurrency-mt-unsafe)
    errno = EINTR;
    return refused && same_as_serial() && errno == EINTR;
  }));
}

BOOST_AUTO_TEST_CASE(the_count_of_threads) {
  using sce::detail::kernels::thread_count;
  BOOST_TEST(in_a_child([] {
    // NOLINTBEGIN(concurrency-mt-unsafe)
    setenv("OMP_NUM_THREADS", "5,2", 1);
    const bool as_asked = thread_count(100) == (SCE_TEST_THREADS ? 5 : 1) && thread_count(0) == 1;
    setenv("OMP_NUM_THREADS", "many", 1);
    // NOLINTEND(concurrency-mt-unsafe)
    cpu_set_t one_core;
    CPU_ZERO(&one_core);
    CPU_SET(static_cast<std::size_t>(sched_getcpu()), &one_core);
    return as_asked && sched_setaffinity(0, sizeof one_core, &one_core) == 0 &&
           thread_count(100) == 1;
  }));
}
#endif

BOOST_AUTO_TEST_CASE(the_quota_of_a_container) {
  const std::string root =
      std::filesystem::temp_directory_path() / ("sce-groups-" + std::to_string(getpid()));
  std::filesystem::create_directories(root + "/pod/job");
  std::filesystem::create_directories(root + "/cpu");
  const auto quota_with = [&](const std::string& file, const std::string& text) {
    std::ofstream(root + file) << text << '\n';
    return sce::detail::cpu_quota(root + "/groups", root);
  };
  BOOST_TEST(quota_with("/groups", "0::/pod/job") == sce::detail::no_quota);
  BOOST_TEST(quota_with("/pod/job/cpu.max", "max 100000") == sce::detail::no_quota);
  BOOST_TEST(quota_with("/pod/cpu.max", "250000 100000") == 3U);
  BOOST_TEST(quota_with("/cpu.max", "200000 100000") == 2U);
  BOOST_TEST(quota_with("/groups", "5:cpuset:/pod\n4:cpu,cpuacct:/hidden") ==
             sce::detail::no_quota);
  BOOST_TEST(quota_with("/cpu/cpu.cfs_period_us", "100000") == sce::detail::no_quota);
  BOOST_TEST(quota_with("/cpu/cpu.cfs_quota_us", "50000") == 1U);
  std::filesystem::remove_all(root);
}

BOOST_AUTO_TEST_SUITE_END()
