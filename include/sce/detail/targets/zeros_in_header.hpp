// Written by ./dev bindings from functions.toml and tools/bindings. Edit those.
//
// The family's kernels in the header-only form.
#pragma once

#include <sce/detail/targets/in_header.hpp>
#include <sce/detail/targets/jy_in_header.hpp>
#include <sce/detail/targets/zeros_headers.hpp>

#define SCE_DETAIL_FRAGMENTS "sce/detail/zeros/real_calls.ipp"
#include <sce/detail/targets/each_target.ipp>
