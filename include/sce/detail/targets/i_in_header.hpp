// Written by ./dev bindings from functions.toml and tools/bindings. Edit those.
//
// The family's kernels in the header-only form.
#pragma once

#include <sce/detail/targets/i_headers.hpp>
#include <sce/detail/targets/in_header.hpp>
#include <sce/detail/targets/k_in_header.hpp>

#define SCE_DETAIL_FRAGMENTS "sce/detail/i/real.ipp"
#include <sce/detail/targets/each_target.ipp>
#define SCE_DETAIL_FRAGMENTS "sce/detail/i/real_calls.ipp"
#include <sce/detail/targets/each_target.ipp>
#define SCE_DETAIL_FRAGMENTS "sce/detail/i/real_runs.ipp"
#include <sce/detail/targets/each_target.ipp>
#define SCE_DETAIL_FRAGMENTS "sce/detail/i/complex.ipp"
#include <sce/detail/targets/each_target.ipp>
