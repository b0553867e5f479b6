// Written by ./dev bindings from functions.toml and tools/bindings. Edit those.
//
// The family's kernels in the header-only form.
#pragma once

#include <sce/detail/targets/airy_headers.hpp>
#include <sce/detail/targets/in_header.hpp>

#define SCE_DETAIL_FRAGMENTS "sce/detail/airy/real.ipp"
#include <sce/detail/targets/each_target.ipp>
#define SCE_DETAIL_FRAGMENTS "sce/detail/airy/real_calls.ipp"
#include <sce/detail/targets/each_target.ipp>
#define SCE_DETAIL_FRAGMENTS "sce/detail/airy/complex.ipp"
#include <sce/detail/targets/each_target.ipp>
#define SCE_DETAIL_FRAGMENTS "sce/detail/airy/complex_calls.ipp"
#include <sce/detail/targets/each_target.ipp>
