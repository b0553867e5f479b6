// The kernels of I, J, Y and the Hankel functions for complex arguments, after k/complex.ipp: see
// kernels/core.ipp.
// clang-format off
#include <sce/detail/cylinder/solutions.ipp>
#include <sce/detail/cylinder/small_orders.ipp>
#include <sce/detail/cylinder/double_zeros.ipp>
#include <sce/detail/cylinder/debye.ipp>
#include <sce/detail/cylinder/olver.ipp>
#include <sce/detail/cylinder/combination.ipp>
#include <sce/detail/cylinder/hankel_from_k.ipp>
#include <sce/detail/cylinder/complex_map.ipp>
// clang-format on
