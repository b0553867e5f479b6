// What the kernels for complex arguments add to methods.ipp.
// clang-format off
#include <sce/detail/arithmetic/complex_math.ipp>
#include <sce/detail/arithmetic/complex_dd.ipp>
#include <sce/detail/arithmetic/packed_complex.ipp>
#include <sce/detail/methods/pair/pair.ipp>
#include <sce/detail/methods/complex_recurrence.ipp>
#include <sce/detail/methods/debye/moderate_saddle.ipp>
#include <sce/detail/methods/debye/complex_series.ipp>
#include <sce/detail/methods/pair/temme.ipp>
#include <sce/detail/methods/pair/pole_sum.ipp>
#include <sce/detail/methods/pair/reflection.ipp>
#include <sce/detail/methods/pair/oscillation.ipp>
#include <sce/detail/methods/pair/debye.ipp>
#include <sce/detail/methods/airy/complex.ipp>
#include <sce/detail/methods/olver/complex.ipp>
#include <sce/detail/methods/pair/olver.ipp>
#include <sce/detail/methods/pair/map.ipp>
#include <sce/detail/methods/solutions/solutions.ipp>
#include <sce/detail/methods/solutions/combination.ipp>
#include <sce/detail/methods/solutions/orders_01.ipp>
#include <sce/detail/methods/solutions/two_series.ipp>
#include <sce/detail/methods/solutions/small_orders.ipp>
#include <sce/detail/methods/solutions/hankel.ipp>
#include <sce/detail/methods/solutions/double_zeros.ipp>
#include <sce/detail/methods/solutions/debye.ipp>
#include <sce/detail/methods/solutions/olver.ipp>
#include <sce/detail/methods/solutions/hankel_from_k.ipp>
#include <sce/detail/methods/solutions/map.ipp>
#include <sce/detail/methods/runs/leapfrog.ipp>
#include <sce/detail/methods/runs/parts.ipp>
// clang-format on
