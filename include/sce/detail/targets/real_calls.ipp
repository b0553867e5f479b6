// What single calls with real arguments add to methods.ipp.
// clang-format off
#include <sce/detail/arithmetic/extended.ipp>
#include <sce/detail/engine/one_call.ipp>
#include <sce/detail/methods/equation/order_pair.ipp>
#include <sce/detail/methods/equation/other_families.ipp>
// clang-format on
