// K's kernels in CUDA's device code.
#pragma once

#include <sce/detail/k/headers.hpp>
#include <sce/detail/kernels/on_device.hpp>

#define SCE_DETAIL_FRAGMENTS "sce/detail/k/real.ipp"
#include <sce/detail/kernels/on_device.ipp>
#define SCE_DETAIL_FRAGMENTS "sce/detail/k/real/calls.ipp"
#include <sce/detail/kernels/on_device.ipp>
#define SCE_DETAIL_FRAGMENTS "sce/detail/k/hessian.ipp"
#include <sce/detail/kernels/on_device.ipp>
