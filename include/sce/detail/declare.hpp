// SCE_DECLARE_SPECIAL_FUNCTIONS. Each family's header replaces its own part.
#pragma once

// Declares every function of the headers that have been included in the current namespace, bound
// to a policy.
#define SCE_DECLARE_SPECIAL_FUNCTIONS(Policy) \
  SCE_DETAIL_DECLARE_K(Policy) SCE_DETAIL_DECLARE_I(Policy) SCE_DETAIL_DECLARE_JY(Policy)

#define SCE_DETAIL_DECLARE_K(Policy)
#define SCE_DETAIL_DECLARE_I(Policy)
#define SCE_DETAIL_DECLARE_JY(Policy)

#define SCE_DETAIL_BIND(function, name, Policy)                                 \
  template <class T1, class T2>                                                 \
  SCE_DETAIL_INLINE auto name(T1 v, T2 z)->decltype(function(v, z, Policy())) { \
    return function(v, z, Policy());                                            \
  }

#define SCE_DETAIL_BIND_WHOLE_ORDER(function, name, Policy)                          \
  template <class T>                                                                 \
  SCE_DETAIL_INLINE auto name(unsigned n, T z)->decltype(function(n, z, Policy())) { \
    return function(n, z, Policy());                                                 \
  }

#define SCE_DETAIL_BIND_SEQUENCE(name, Policy)           \
  template <class T1, class T2, class Range>             \
  SCE_DETAIL_INLINE void name(T1 v, T2 z, Range&& out) { \
    ::sce::name(v, z, out, Policy());                    \
  }
