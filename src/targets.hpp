// The instruction sets that the kernels are compiled for, and the arithmetic that they need. Each
// source file that holds kernels includes this first.
#pragma once

#include <cfloat>

#include "instruction_sets.hpp"

// Compensated arithmetic needs each operation rounded to a double, as written. The build asks for
// that; a build that does not stops here, or is overruled where the compiler gives no sign.
#if FLT_EVAL_METHOD != 0 && FLT_EVAL_METHOD != 16
#error "sce: x87 excess precision breaks the kernels; compile them with -msse2 -mfpmath=sse"
#endif
#if defined(__FAST_MATH__) || defined(__ASSOCIATIVE_MATH__) || defined(__RECIPROCAL_MATH__) || \
    (defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__) || defined(__NO_SIGNED_ZEROS__) || \
    defined(_M_FP_FAST)
#error "sce: -ffast-math and its parts break the kernels; compile them with -fno-fast-math"
#endif
#if defined(__clang__)
#if defined(__x86_64__) || defined(__i386__) || __clang_major__ >= 16
#pragma float_control(precise, on)
#endif
#pragma clang diagnostic ignored "-Wpragma-clang-attribute"  // a file may hold templates alone
#pragma clang fp reassociate(off)
#pragma clang fp contract(off)
#elif defined(__GNUC__) && \
    !defined(SCE_CONTRACTION_IS_OFF)  // the pragma slows the compiler by half
#pragma GCC optimize("fp-contract=off")
#elif defined(_MSC_VER)
#pragma fp_contract(off)
#endif

// A kernel that several files call is compiled by one of them. A list of such kernels is a macro of
// their linkage. The file that has the list expands it with `extern`, and the owner once more with
// nothing.
#define SCE_INSTANCE(...) template decltype(__VA_ARGS__) __VA_ARGS__

// See linked_tables.hpp.
#define SCE_DETAIL_TABLES_ARE_LINKED
