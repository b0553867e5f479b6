// The kernels that I, J and Y share, in CUDA's device code.
#pragma once

#include <sce/detail/cylinder/headers.hpp>
#include <sce/detail/k/on_device.hpp>

#define SCE_DETAIL_FRAGMENTS "sce/detail/cylinder/real.ipp"
#include <sce/detail/kernels/on_device.ipp>
#define SCE_DETAIL_FRAGMENTS "sce/detail/cylinder/extended.ipp"
#include <sce/detail/kernels/on_device.ipp>
