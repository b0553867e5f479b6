// Written by ./dev bindings from functions.toml and tools/bindings. Edit those.
//
// The family's kernels in CUDA's device code.
#pragma once

#include <sce/detail/targets/k_headers.hpp>
#include <sce/detail/targets/on_device.hpp>

#define SCE_DETAIL_FRAGMENTS "sce/detail/k/real.ipp"
#include <sce/detail/targets/on_device.ipp>
#define SCE_DETAIL_FRAGMENTS "sce/detail/matern/real.ipp"
#include <sce/detail/targets/on_device.ipp>
#define SCE_DETAIL_FRAGMENTS "sce/detail/k/real_calls.ipp"
#include <sce/detail/targets/on_device.ipp>
#define SCE_DETAIL_FRAGMENTS "sce/detail/matern/real_calls.ipp"
#include <sce/detail/targets/on_device.ipp>
