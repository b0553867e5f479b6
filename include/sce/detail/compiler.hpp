// What the headers ask of the compiler and of Boost. Standalone Boost.Math has no Boost.Config.
#pragma once

#if !defined(BOOST_MATH_STANDALONE) && __has_include(<boost/version.hpp>)
#include <boost/version.hpp>
#if BOOST_VERSION < 107400
#error "sce needs Boost 1.74 or later, and the Boost on the include path is older"
#endif
#endif

#if defined(__GNUC__) || defined(__clang__)
#define SCE_DETAIL_INLINE inline __attribute__((__always_inline__))
#define SCE_DETAIL_NOINLINE __attribute__((__noinline__))
#define SCE_DETAIL_FLATTEN __attribute__((__flatten__))
#define SCE_DETAIL_LIKELY(condition) __builtin_expect(static_cast<bool>(condition), 1)
#define SCE_DETAIL_UNLIKELY(condition) __builtin_expect(static_cast<bool>(condition), 0)
#else
#ifdef _MSC_VER
#define SCE_DETAIL_INLINE __forceinline
#define SCE_DETAIL_NOINLINE __declspec(noinline)
#else
#define SCE_DETAIL_INLINE inline
#define SCE_DETAIL_NOINLINE
#endif
#define SCE_DETAIL_FLATTEN
#define SCE_DETAIL_LIKELY(condition) (condition)
#define SCE_DETAIL_UNLIKELY(condition) (condition)
#endif

#if defined(__cpp_exceptions) || defined(_CPPUNWIND)
#define SCE_DETAIL_EXCEPTIONS
#endif

// For the tables that the library defines once and that its kernels address directly.
#if defined(__GNUC__) && !defined(_WIN32)
#define SCE_DETAIL_HIDDEN [[gnu::visibility("hidden")]]
#else
#define SCE_DETAIL_HIDDEN
#endif
#ifndef SCE_DETAIL_LARGE_TABLE
#define SCE_DETAIL_LARGE_TABLE inline constexpr
#endif
