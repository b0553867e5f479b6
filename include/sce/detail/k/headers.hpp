// What K's kernels need from outside their namespace: see kernels/core.ipp.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <sce/detail/arithmetic/bits.hpp>
#include <sce/detail/arithmetic/dual.hpp>
#include <sce/detail/arithmetic/host_state.hpp>
#include <sce/detail/arithmetic/reduced_angle.hpp>
#include <sce/detail/arithmetic/tables/elementary.hpp>
#include <sce/detail/arithmetic/tables/gamma.hpp>
#include <sce/detail/expansions/tables/chebyshev.hpp>
#include <sce/detail/expansions/tables/debye.hpp>
#include <sce/detail/expansions/tables/olver.hpp>
#include <sce/detail/k/closed_forms.hpp>
#include <sce/detail/k/functions.hpp>
#include <sce/detail/k/runs.hpp>
#include <sce/detail/k/tables/base_orders.hpp>
#include <sce/detail/k/tables/k01.hpp>
#include <sce/detail/k/tables/poles.hpp>
#include <sce/detail/k/tables/small_argument.hpp>
#include <sce/detail/k/tables/trapezoid.hpp>
#include <sce/detail/k/trapezoid_totals.hpp>
#include <sce/detail/kernels/arrays.hpp>
#include <tuple>
#include <utility>
