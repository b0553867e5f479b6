// What K's kernels need from outside their namespace: see kernels/core.ipp.
#pragma once

#include <sce/detail/k/functions.hpp>
#include <sce/detail/k/tables/closed_forms.hpp>
#include <sce/detail/k/tables/k01.hpp>
#include <sce/detail/k/tables/patches.hpp>
#include <sce/detail/k/tables/poles.hpp>
#include <sce/detail/k/tables/small_argument.hpp>
#include <sce/detail/k/tables/trapezoid.hpp>
#include <sce/detail/kernels/headers.hpp>
