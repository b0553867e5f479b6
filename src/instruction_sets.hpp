// The instruction sets that the kernels are compiled for. This must come before Highway's headers.
#pragma once

// AVX-512, AVX2, NEON and one portable target. The others add size and no speed, or have vectors
// whose length is not known at compile time.
#if defined(__aarch64__) || defined(_M_ARM64)
// Every such processor has NEON, but Highway's own test for it may also ask for AES.
#ifndef HWY_COMPILE_ONLY_STATIC
#define HWY_COMPILE_ONLY_STATIC
#endif
#define HWY_DISABLED_TARGETS (HWY_NEON - 1)
#elif !(defined(__x86_64__) || defined(__i386__) || defined(_M_X64) || defined(_M_IX86)) || \
    (defined(_WIN64) && defined(__GNUC__) && !defined(__clang__) && !defined(SCE_UNALIGNED_MOVES))
// GCC does not align the stack for AVX on Windows. The build defines SCE_UNALIGNED_MOVES where the
// assembler makes up for that.
#define HWY_DISABLED_TARGETS (~(HWY_EMU128 | HWY_SCALAR))
#elif defined(SCE_NARROW_TARGETS) && !defined(__AVX512F__)
// For a file of single calls that have no use for wider vectors.
#define HWY_DISABLED_TARGETS (~(HWY_AVX2 | HWY_EMU128 | HWY_SCALAR))
#else
#define HWY_DISABLED_TARGETS (~(HWY_AVX3 | HWY_AVX2 | HWY_EMU128 | HWY_SCALAR))
#endif
