// Written by ./dev bindings from functions.toml and tools/bindings. Edit those.
//
// The family's kernels in CUDA's device code.
#pragma once

#include <sce/detail/targets/jy_headers.hpp>
#include <sce/detail/targets/on_device.hpp>

#define SCE_DETAIL_FRAGMENTS "sce/detail/jy/real.ipp"
#include <sce/detail/targets/on_device.ipp>
#define SCE_DETAIL_FRAGMENTS "sce/detail/jy/real_calls.ipp"
#include <sce/detail/targets/on_device.ipp>
