// Declares one function in the current namespace, bound to a policy: see
// SCE_DECLARE_SPECIAL_FUNCTIONS.
#pragma once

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

#define SCE_DETAIL_BIND_ARGUMENT(function, name, Policy)              \
  template <class T>                                                  \
  SCE_DETAIL_INLINE auto name(T z)->decltype(function(z, Policy())) { \
    return function(z, Policy());                                     \
  }

#define SCE_DETAIL_BIND_SEQUENCE(name, Policy)           \
  template <class T1, class T2, class Range>             \
  SCE_DETAIL_INLINE void name(T1 v, T2 z, Range&& out) { \
    ::sce::name(v, z, out, Policy());                    \
  }

#define SCE_DETAIL_BIND_ORDER_AND_INDEX(function, name, Policy)                          \
  template <class T>                                                                     \
  SCE_DETAIL_INLINE auto name(T v, long long m) {                                        \
    return function(v, m, Policy());                                                     \
  }                                                                                      \
  template <class T, class Iterator>                                                     \
  SCE_DETAIL_INLINE Iterator name(T v, long long first, long long count, Iterator out) { \
    return function(v, first, count, out, Policy());                                     \
  }

// NOLINTBEGIN(bugprone-macro-parentheses): a template's name cannot have them
#define SCE_DETAIL_BIND_INDEX(function, name, Policy)                               \
  template <class T>                                                                \
  SCE_DETAIL_INLINE auto name(long long m) {                                        \
    return function<T>(m, Policy());                                                \
  }                                                                                 \
  template <class T, class Iterator>                                                \
  SCE_DETAIL_INLINE Iterator name(long long first, long long count, Iterator out) { \
    return function<T>(first, count, out, Policy());                                \
  }
// NOLINTEND(bugprone-macro-parentheses)
