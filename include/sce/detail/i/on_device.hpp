// The real kernels of I in CUDA's device code.
#pragma once

#include <sce/detail/cylinder/on_device.hpp>
#include <sce/detail/i/headers.hpp>

#define SCE_DETAIL_FRAGMENTS "sce/detail/i/real.ipp"
#include <sce/detail/kernels/on_device.ipp>
#define SCE_DETAIL_FRAGMENTS "sce/detail/i/calls.ipp"
#include <sce/detail/kernels/on_device.ipp>
