// Written by ./dev bindings from functions.toml and tools/bindings. Edit those.
//
// The family's kernels in CUDA's device code.
#pragma once

#include <sce/detail/targets/i_headers.hpp>
#include <sce/detail/targets/k_on_device.hpp>
#include <sce/detail/targets/on_device.hpp>

#define SCE_DETAIL_FRAGMENTS "sce/detail/i/real.ipp"
#include <sce/detail/targets/on_device.ipp>
#define SCE_DETAIL_FRAGMENTS "sce/detail/i/real_calls.ipp"
#include <sce/detail/targets/on_device.ipp>
