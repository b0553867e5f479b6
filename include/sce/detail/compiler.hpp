// What the headers ask of the compiler and of Boost. Standalone Boost.Math has no Boost.Config.
#pragma once

// A compiler goes on after #error, but stops at a missing file.
#if (defined(_MSVC_LANG) ? _MSVC_LANG : __cplusplus) < 201703L
#include "sce needs C++17 or later, so compile with -std=c++17"
#endif

#include <cfloat>
#include <sce/detail/target_namespace.hpp>

#if !defined(BOOST_MATH_STANDALONE) && __has_include(<boost/version.hpp>)
#include <boost/version.hpp>
#if BOOST_VERSION < 107400
#error "sce needs Boost 1.74 or later, and the Boost on the include path is older"
#endif
#endif

#if defined(__GNUC__) || defined(__clang__)
#define SCE_DETAIL_INLINE inline __attribute__((__always_inline__))
#ifdef __CUDACC__  // which has a macro of the other spelling
#define SCE_DETAIL_NOINLINE __attribute__((noinline))
#else
#define SCE_DETAIL_NOINLINE __attribute__((__noinline__))
#endif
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

// For shared code that a kernel calls. Clang's flatten goes one level down, and what it leaves out
// is compiled for no instruction set.
#if defined(__clang__) && defined(__OPTIMIZE__)
#define SCE_DETAIL_IN_KERNEL __attribute__((__always_inline__))
#else
#define SCE_DETAIL_IN_KERNEL
#endif

#if defined(__cpp_exceptions) || defined(_CPPUNWIND)
#define SCE_DETAIL_EXCEPTIONS
#endif

#define SCE_DETAIL_PRAGMA(text) _Pragma(#text)
#if defined(__CUDACC__)
#define SCE_DETAIL_UNROLL(count)
#elif defined(__clang__)
#define SCE_DETAIL_UNROLL(count) SCE_DETAIL_PRAGMA(unroll count)
#else
#define SCE_DETAIL_UNROLL(count) SCE_DETAIL_PRAGMA(GCC unroll count)
#endif

// The caller's flags let the compiler reorder arithmetic or hold it in wider registers, so the
// error of an operation cannot be recovered.
#if defined(__FAST_MATH__) || defined(__ASSOCIATIVE_MATH__) || defined(__RECIPROCAL_MATH__) || \
    (defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__) || defined(__NO_SIGNED_ZEROS__) || \
    (defined(__GCC_IEC_559) && __GCC_IEC_559 == 0 && !defined(__CUDACC__)) ||                  \
    defined(_M_FP_FAST) || (FLT_EVAL_METHOD != 0 && FLT_EVAL_METHOD != 16)
#define SCE_DETAIL_INEXACT
#endif

// Without exact arithmetic the header-only form has the generic methods alone.
#if defined(SCE_HEADER_ONLY) && !defined(SCE_DETAIL_INEXACT)
#define SCE_DETAIL_HEADER_KERNELS
#endif

// Clang gives no sign of some of those flags, but can turn them off for a stretch of code.
#if defined(__clang__) && (defined(__x86_64__) || defined(__i386__) || __clang_major__ >= 16) && \
    !defined(__CUDACC__)
#define SCE_DETAIL_BEGIN_EXACT \
  _Pragma("float_control(precise, on, push)") _Pragma("clang fp contract(off)")
#define SCE_DETAIL_END_EXACT _Pragma("float_control(pop)")
#else
#define SCE_DETAIL_BEGIN_EXACT
#define SCE_DETAIL_END_EXACT
#endif

// Makes the compiler forget where a double or a vector of them came from.
#if defined(__CUDACC__)
#define SCE_DETAIL_HIDE(x) x = *static_cast<volatile double*>(&(x))
#elif defined(__GNUC__) && defined(__SSE2_MATH__)
#define SCE_DETAIL_HIDE(x) __asm__("" : "+x"(x))
#elif defined(__GNUC__) && defined(__aarch64__)
#define SCE_DETAIL_HIDE(x) __asm__("" : "+w"(x))
#elif defined(__GNUC__)
#define SCE_DETAIL_HIDE(x) __asm__("" : "+m"(x))
#else
#define SCE_DETAIL_HIDE(x) x = *static_cast<volatile double*>(&(x))
#endif

// It lets -fassociative-math into that stretch all the same: from version 17 on, through a unary
// minus or a call. Only its optimiser can tell that the flag is on, by cancelling an unknown
// number. The calls to the kernels are then dead code.
#if defined(SCE_DETAIL_HEADER_KERNELS) && defined(__clang__)
#define SCE_DETAIL_MAY_REORDER
namespace SCE_DETAIL {
SCE_DETAIL_INLINE bool sums_are_reordered() {
  double unknown = 1;
  SCE_DETAIL_HIDE(unknown);
  return __builtin_constant_p((unknown + 1) - unknown) != 0;
}
}  // namespace SCE_DETAIL
#endif

// SCE_DETAIL_ON_DEVICE marks a function that CUDA's device code may call. A table then has a copy
// in the device's memory too.
#ifdef __CUDACC__
#define SCE_DETAIL_ON_DEVICE __host__ __device__
#else
#define SCE_DETAIL_ON_DEVICE
#endif

// The namespace of the copy that such a function reads.
#ifdef __CUDA_ARCH__
#define SCE_DETAIL_OWN_TABLES tables::on_device
#else
#define SCE_DETAIL_OWN_TABLES tables
#endif

// The GPUs for data centres, whose compute capability is a whole number up to 10, compute doubles
// at half the rate of floats. The others are over 10 times slower than that.
#if defined(__CUDA_ARCH__) && (__CUDA_ARCH__ % 100 != 0 || __CUDA_ARCH__ > 1000)
#define SCE_DETAIL_GPU_HAS_QUICK_DOUBLES false
#else
#define SCE_DETAIL_GPU_HAS_QUICK_DOUBLES true
#endif

// For the tables that the library defines once and that its kernels address directly.
#if defined(__GNUC__) && !defined(_WIN32)
#define SCE_DETAIL_HIDDEN [[gnu::visibility("hidden")]]
#else
#define SCE_DETAIL_HIDDEN
#endif
#ifndef SCE_DETAIL_LARGE_TABLE
#define SCE_DETAIL_LARGE_TABLE SCE_DETAIL_TABLE
#define SCE_DETAIL_LARGE_TABLES in_header  // their inline namespace
#endif

// A shared library exports a template's instance only if its arguments are visible too.
#if defined(__GNUC__) && !defined(_WIN32)
#define SCE_DETAIL_BEGIN_VISIBLE _Pragma("GCC visibility push(default)")
#define SCE_DETAIL_END_VISIBLE _Pragma("GCC visibility pop")
#else
#define SCE_DETAIL_BEGIN_VISIBLE
#define SCE_DETAIL_END_VISIBLE
#endif
