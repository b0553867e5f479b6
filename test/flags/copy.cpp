// This file is compiled once for each set of flags in CMakeLists.txt, with its name in SCE_COPY.
#include "flags/copy.hpp"

namespace {

// A policy of its own, or the linker would keep one copy of each call.
namespace bmp = boost::math::policies;
struct own_policy
    : bmp::policy<bmp::overflow_error<bmp::ignore_error>, bmp::domain_error<bmp::ignore_error>> {};
using caller = reference::under_policy<own_policy>;

// NOLINTNEXTLINE(cert-err58-cpp)
const bool added =
    (test::copies().push_back({SCE_COPY, reference::real_functions_of<double, caller>(),
                               reference::real_functions_of<float, caller>(),
                               test::family_functions_of<caller>(),
                               reference::complex_functions_of<double, caller>(),
                               caller::call<sce::detail::functions::cyl_bessel_j>}),
     true);

}  // namespace
