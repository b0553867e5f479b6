// The real kernels of J and Y in CUDA's device code.
#pragma once

#include <sce/detail/cylinder/on_device.hpp>
#include <sce/detail/jy/headers.hpp>

#define SCE_DETAIL_FRAGMENTS "sce/detail/jy/real.ipp"
#include <sce/detail/kernels/on_device.ipp>
#define SCE_DETAIL_FRAGMENTS "sce/detail/jy/calls.ipp"
#include <sce/detail/kernels/on_device.ipp>
