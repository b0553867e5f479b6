// Written by ./dev bindings from functions.toml and tools/bindings. Edit those.
//
// The family's kernels in the header-only form.
#pragma once

#include <sce/detail/targets/in_header.hpp>
#include <sce/detail/targets/k_headers.hpp>

#define SCE_DETAIL_FRAGMENTS "sce/detail/k/real.ipp"
#include <sce/detail/targets/each_target.ipp>
#define SCE_DETAIL_FRAGMENTS "sce/detail/matern/real.ipp"
#include <sce/detail/targets/each_target.ipp>
#define SCE_DETAIL_FRAGMENTS "sce/detail/k/real_calls.ipp"
#include <sce/detail/targets/each_target.ipp>
#define SCE_DETAIL_FRAGMENTS "sce/detail/matern/real_calls.ipp"
#include <sce/detail/targets/each_target.ipp>
#define SCE_DETAIL_FRAGMENTS "sce/detail/k/real_runs.ipp"
#include <sce/detail/targets/each_target.ipp>
#define SCE_DETAIL_FRAGMENTS "sce/detail/k/complex.ipp"
#include <sce/detail/targets/each_target.ipp>
#define SCE_DETAIL_FRAGMENTS "sce/detail/k/complex_calls.ipp"
#include <sce/detail/targets/each_target.ipp>
