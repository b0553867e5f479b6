// Written by ./dev bindings from functions.toml and tools/bindings. Edit those.
#pragma once

#include <sce/detail/front/bind.hpp>

// Declares every function of the headers that have been included in the current namespace, bound
// to a policy. Each family's header replaces its own part.
// clang-format off
#define SCE_DECLARE_SPECIAL_FUNCTIONS(Policy) \
  SCE_DETAIL_DECLARE_K(Policy) \
  SCE_DETAIL_DECLARE_I(Policy) \
  SCE_DETAIL_DECLARE_JY(Policy) \
  SCE_DETAIL_DECLARE_AIRY(Policy) \
  SCE_DETAIL_DECLARE_ZEROS(Policy)
// clang-format on

#define SCE_DETAIL_DECLARE_K(Policy)
#define SCE_DETAIL_DECLARE_I(Policy)
#define SCE_DETAIL_DECLARE_JY(Policy)
#define SCE_DETAIL_DECLARE_AIRY(Policy)
#define SCE_DETAIL_DECLARE_ZEROS(Policy)
