// Written by ./dev bindings from functions.toml and tools/bindings. Edit those.
//
// The family's kernels in the header-only form.
#pragma once

#include <sce/detail/targets/in_header.hpp>
#include <sce/detail/targets/jy_headers.hpp>

#define SCE_DETAIL_FRAGMENTS "sce/detail/jy/real.ipp"
#include <sce/detail/targets/each_target.ipp>
#define SCE_DETAIL_FRAGMENTS "sce/detail/jy/real_calls.ipp"
#include <sce/detail/targets/each_target.ipp>
#define SCE_DETAIL_FRAGMENTS "sce/detail/jy/real_runs.ipp"
#include <sce/detail/targets/each_target.ipp>
#define SCE_DETAIL_FRAGMENTS "sce/detail/jy/complex.ipp"
#include <sce/detail/targets/each_target.ipp>
