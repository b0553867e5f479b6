// Written by ./dev bindings from functions.toml and tools/bindings. Edit those.
//
// The family's kernels in CUDA's device code.
#pragma once

#include <sce/detail/targets/airy_headers.hpp>
#include <sce/detail/targets/on_device.hpp>

#define SCE_DETAIL_FRAGMENTS "sce/detail/airy/real.ipp"
#include <sce/detail/targets/on_device.ipp>
#define SCE_DETAIL_FRAGMENTS "sce/detail/airy/real_calls.ipp"
#include <sce/detail/targets/on_device.ipp>
