// Written by tools/tables/closed_forms.py. To change it, edit that and run ./dev tables.
#if !defined(SCE_DETAIL_TABLES_OF_CLOSED_FORMS) || defined(SCE_DETAIL_DEVICE_COPY)
#define SCE_DETAIL_TABLES_OF_CLOSED_FORMS

#include <cstddef>
#include <cstdint>
#include <sce/detail/compiler.hpp>

// clang-format off
#ifdef SCE_DETAIL_DEVICE_COPY
#define SCE_DETAIL_TABLE alignas(64) __device__ constexpr
namespace SCE_DETAIL::tables::on_device {
#else
#define SCE_DETAIL_TABLE alignas(64) inline constexpr
namespace SCE_DETAIL::tables {
#endif

// The orders 1/2, 3/2, ...
inline constexpr std::size_t half_integer_orders = 6;

// [0][n][k] is the coefficient of x^-k in K, [1][n][k] in -K', and [2][n][k] that of x^k in the
// Matern function. [2][n][6] is the x above which its terms of degree 4 and 5 weigh too much for
// an uncompensated sum.
SCE_DETAIL_TABLE double half_integer_coefficients[3][6][8] = {
  {{0x1p+0, 0, 0, 0, 0, 0, 0, 0}, {0x1p+0, 0x1p+0, 0, 0, 0, 0, 0, 0}, {0x1p+0, 0x1.8p+1, 0x1.8p+1,
  0, 0, 0, 0, 0}, {0x1p+0, 0x1.8p+2, 0x1.ep+3, 0x1.ep+3, 0, 0, 0, 0}, {0x1p+0, 0x1.4p+3, 0x1.68p+5,
  0x1.a4p+6, 0x1.a4p+6, 0, 0, 0}, {0x1p+0, 0x1.ep+3, 0x1.a4p+6, 0x1.a4p+8, 0x1.d88p+9, 0x1.d88p+9,
  0, 0}}, {{0x1p+0, 0x1p-1, 0, 0, 0, 0, 0, 0}, {0x1p+0, 0x1.8p+0, 0x1.8p+0, 0, 0, 0, 0, 0},
  {0x1p+0, 0x1.cp+1, 0x1.ep+2, 0x1.ep+2, 0, 0, 0, 0}, {0x1p+0, 0x1.ap+2, 0x1.8p+4, 0x1.a4p+5,
  0x1.a4p+5, 0, 0, 0}, {0x1p+0, 0x1.5p+3, 0x1.ep+5, 0x1.b3p+7, 0x1.d88p+8, 0x1.d88p+8, 0, 0},
  {0x1p+0, 0x1.fp+3, 0x1.fep+6, 0x1.554p+9, 0x1.2dep+11, 0x1.44d8p+12, 0x1.44d8p+12, 0}}, {{0x1p+0,
  0, 0, 0, 0, 0, 0x1.7e43c8800759cp+996, 0}, {0x1p+0, 0x1p+0, 0, 0, 0, 0, 0x1.7e43c8800759cp+996,
  0}, {0x1p+0, 0x1p+0, 0x1.5555555555555p-2, 0, 0, 0, 0x1.7e43c8800759cp+996, 0}, {0x1p+0, 0x1p+0,
  0x1.999999999999ap-2, 0x1.1111111111111p-4, 0, 0, 0x1.7e43c8800759cp+996, 0}, {0x1p+0, 0x1p+0,
  0x1.b6db6db6db6dbp-2, 0x1.8618618618618p-4, 0x1.3813813813814p-7, 0, 2, 0}, {0x1p+0, 0x1p+0,
  0x1.c71c71c71c71cp-2, 0x1.c71c71c71c71cp-4, 0x1.041041041041p-6, 0x1.1566abc011567p-10, 2, 0}},
};

// The last row below.
inline constexpr std::size_t largest_integer_order = 20;

// [n][k] is the coefficient of w^k in A + B. One has the even powers, and the other the odd.
SCE_DETAIL_TABLE double integer_coefficients[21][20] = {
  {0x1p+0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0}, {0x1p+0, 0, 0, 0, 0, 0, 0, 0,
  0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0}, {0x1p+0, 0x1p+0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
  0, 0, 0, 0}, {0x1p+0, 0x1p+1, 0x1p+1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
  {0x1p+0, 0x1p+2, 0x1.8p+2, 0x1.8p+2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0}, {0x1p+0,
  0x1.8p+2, 0x1.2p+4, 0x1.8p+4, 0x1.8p+4, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0}, {0x1p+0,
  0x1.2p+3, 0x1.2p+5, 0x1.8p+6, 0x1.ep+6, 0x1.ep+6, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
  {0x1p+0, 0x1.8p+3, 0x1.2p+6, 0x1.ep+7, 0x1.2cp+9, 0x1.68p+9, 0x1.68p+9, 0, 0, 0, 0, 0, 0, 0, 0,
  0, 0, 0, 0, 0}, {0x1p+0, 0x1p+4, 0x1.ep+6, 0x1.2cp+9, 0x1.c2p+10, 0x1.0ep+12, 0x1.3bp+12,
  0x1.3bp+12, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0}, {0x1p+0, 0x1.4p+4, 0x1.9p+7, 0x1.2cp+10,
  0x1.518p+12, 0x1.d88p+13, 0x1.13ap+15, 0x1.3bp+15, 0x1.3bp+15, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
  {0x1p+0, 0x1.9p+4, 0x1.2cp+8, 0x1.2cp+11, 0x1.89cp+13, 0x1.9d7p+15, 0x1.13ap+17, 0x1.3bp+18,
  0x1.626p+18, 0x1.626p+18, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0}, {0x1p+0, 0x1.ep+4, 0x1.c2p+8,
  0x1.068p+12, 0x1.cb6p+14, 0x1.13ap+17, 0x1.13ap+19, 0x1.626p+20, 0x1.8eacp+21, 0x1.baf8p+21,
  0x1.baf8p+21, 0, 0, 0, 0, 0, 0, 0, 0, 0}, {0x1p+0, 0x1.2p+5, 0x1.3bp+9, 0x1.cb6p+12, 0x1.cb6p+15,
  0x1.6f8p+18, 0x1.9d7p+20, 0x1.8eacp+22, 0x1.f257p+23, 0x1.14dbp+25, 0x1.308a8p+25, 0x1.308a8p+25,
  0, 0, 0, 0, 0, 0, 0, 0}, {0x1p+0, 0x1.5p+5, 0x1.b9p+9, 0x1.6f8p+13, 0x1.cb6p+16, 0x1.9d7p+19,
  0x1.3614p+22, 0x1.4c3ap+24, 0x1.37766p+26, 0x1.7cad2p+27, 0x1.a2be7p+28, 0x1.c8cfcp+28,
  0x1.c8cfcp+28, 0, 0, 0, 0, 0, 0, 0}, {0x1p+0, 0x1.88p+5, 0x1.26p+10, 0x1.26p+14, 0x1.9d7p+17,
  0x1.d11ep+20, 0x1.8399p+23, 0x1.14dbp+26, 0x1.1d81d8p+28, 0x1.05b706p+30, 0x1.3a0ed4p+31,
  0x1.569bdp+32, 0x1.7328ccp+32, 0x1.7328ccp+32, 0, 0, 0, 0, 0, 0}, {0x1p+0, 0x1.cp+5, 0x1.88p+10,
  0x1.b9p+14, 0x1.7418p+18, 0x1.d11ep+21, 0x1.e47f4p+24, 0x1.7cad2p+27, 0x1.05b706p+30,
  0x1.05b706p+32, 0x1.d7163ep+33, 0x1.165e99p+35, 0x1.2d9125cp+36, 0x1.44c3b28p+36,
  0x1.44c3b28p+36, 0, 0, 0, 0, 0}, {0x1p+0, 0x1p+6, 0x1.f8p+10, 0x1.4acp+15, 0x1.3614p+19,
  0x1.d11ep+22, 0x1.0a793p+26, 0x1.05b706p+29, 0x1.889289p+31, 0x1.05b706p+34, 0x1.fe58188p+35,
  0x1.c459b8ap+37, 0x1.07df0108p+39, 0x1.1c2b3c3p+40, 0x1.30777758p+40, 0x1.30777758p+40, 0, 0, 0,
  0}, {0x1p+0, 0x1.2p+6, 0x1.44p+11, 0x1.d88p+15, 0x1.0266p+20, 0x1.aa5b8p+23, 0x1.251ee8p+27,
  0x1.3a0ed4p+30, 0x1.266de6cp+33, 0x1.a94969cp+35, 0x1.146fb7fp+38, 0x1.07df0108p+40,
  0x1.cdc641cep+41, 0x1.0a68886dp+43, 0x1.1d6fffe28p+44, 0x1.30777758p+44, 0x1.30777758p+44, 0, 0,
  0}, {0x1p+0, 0x1.44p+6, 0x1.95p+11, 0x1.518p+16, 0x1.960ep+20, 0x1.86d3ep+24, 0x1.251ee8p+28,
  0x1.78de98p+31, 0x1.7ec2126p+34, 0x1.598ba5ecp+37, 0x1.e3c381e4p+39, 0x1.33d98134p+42,
  0x1.209be920cp+44, 0x1.f383ffcc6p+45, 0x1.1d6fffe28p+47, 0x1.30777758p+48, 0x1.437eeecd8p+48,
  0x1.437eeecd8p+48, 0, 0}, {0x1p+0, 0x1.68p+6, 0x1.fa4p+11, 0x1.d01p+16, 0x1.3f0bp+21,
  0x1.4efecp+25, 0x1.251ee8p+29, 0x1.98467ap+32, 0x1.f195e4bp+35, 0x1.e3c381e4p+38,
  0x1.a74b11a78p+41, 0x1.209be920cp+44, 0x1.68c2e368fp+46, 0x1.4d02aa884p+48, 0x1.1d6fffe28p+50,
  0x1.437eeecd8p+51, 0x1.57b6ddba58p+52, 0x1.6beecca73p+52, 0x1.6beecca73p+52, 0}, {0x1p+0,
  0x1.9p+6, 0x1.356p+12, 0x1.3f0bp+17, 0x1.de908p+21, 0x1.1f238p+26, 0x1.102efcp+30,
  0x1.ba4c598p+33, 0x1.22421abcp+37, 0x1.52a27486p+40, 0x1.3d784d3dap+43, 0x1.0e922a8eb4p+46,
  0x1.68c2e368fp+48, 0x1.bc038e0bp+50, 0x1.945eaa80ep+52, 0x1.57b6ddba58p+54, 0x1.82adb971a3p+55,
  0x1.996ca63c16p+56, 0x1.b02b930689p+56, 0x1.b02b930689p+56},
};

}
#undef SCE_DETAIL_TABLE

#if defined(__CUDACC__) && !defined(SCE_DETAIL_DEVICE_COPY)
#define SCE_DETAIL_DEVICE_COPY
#include "closed_forms.hpp"
#undef SCE_DETAIL_DEVICE_COPY
#endif
// clang-format on
#endif
