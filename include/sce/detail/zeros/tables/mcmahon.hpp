// Written by tools/tables/mcmahon.py. To change it, edit that and run ./dev tables.
#if !defined(SCE_DETAIL_TABLES_OF_MCMAHON) || defined(SCE_DETAIL_DEVICE_COPY)
#define SCE_DETAIL_TABLES_OF_MCMAHON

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

// The terms after beta.
inline constexpr std::size_t mcmahon_terms = 8;

// [0][k][j] is the coefficient of v^2j / beta^(2k + 1) for a cylinder function, and [1][k][j] that
// for its derivative.
SCE_DETAIL_TABLE double mcmahon[2][8][9] = {
  {{0x1p-3, -0x1p-1, 0, 0, 0, 0, 0, 0, 0}, {-0x1.4aaaaaaaaaaabp-4, 0x1.9555555555555p-2,
  -0x1.2aaaaaaaaaaabp-2, 0, 0, 0, 0, 0, 0}, {0x1.f7ddddddddddep-3, -0x1.3d66666666666p+0,
  0x1.1cp+0, -0x1.6222222222222p-2, 0, 0, 0, 0, 0}, {-0x1.d30e6b46b46b4p+0, 0x1.2485861861862p+3,
  -0x1.02de666666666p+3, 0x1.7eddddddddddep+1, -0x1.08b94b94b94b9p-1, 0, 0, 0, 0},
  {0x1.9561f47b87b88p+4, -0x1.f899e20b60b61p+6, 0x1.b2159a83a83a8p+6, -0x1.390e8e38e38e4p+5,
  0x1.f9db12b12b12bp+2, -0x1.bdb1fb1fb1fb2p-1, 0, 0, 0}, {-0x1.1bd27c18cae11p+9,
  0x1.600819d5aa264p+11, -0x1.2982c0e7f2ff3p+11, 0x1.9e5f8a2d82d83p+9, -0x1.43cc68f70f70fp+7,
  0x1.4a055d75d75d7p+4, -0x1.9382b7142b714p+0, 0, 0}, {0x1.2409e7f704516p+14,
  -0x1.698a6b0524adp+16, 0x1.2e9fc3a726b1bp+16, -0x1.9ca9a58686c5cp+14, 0x1.362e9f8a2677cp+12,
  -0x1.300a7c6f03bd1p+9, 0x1.aaf000390e6d3p+5, -0x1.7fc718b442585p+1, 0}, {-0x1.9eb93291cf854p+19,
  0x1.0071421623deap+22, -0x1.ab032d6b278e4p+21, 0x1.1fc38afc96945p+20, -0x1.a6b493ef867p+17,
  0x1.8d7f04a1f2c31p+14, -0x1.0b47f2fec6d8cp+11, 0x1.126f95f6cdd76p+7, -0x1.7a420202db651p+2}},
  {{-0x1.8p-2, -0x1p-1, 0, 0, 0, 0, 0, 0, 0}, {0x1.8p-6, -0x1.b555555555555p-1,
  -0x1.2aaaaaaaaaaabp-2, 0, 0, 0, 0, 0, 0}, {-0x1.d79999999999ap-3, 0x1.9533333333333p-1,
  -0x1.14aaaaaaaaaabp+1, -0x1.6222222222222p-2, 0, 0, 0, 0, 0}, {0x1.b389a83a83a84p+0,
  -0x1.13d5249249249p+3, 0x1.736dddddddddep+2, -0x1.60f7777777777p+2, -0x1.08b94b94b94b9p-1, 0, 0,
  0, 0}, {-0x1.86431141d41d4p+4, 0x1.e2c314p+6, -0x1.9934b7f97f98p+6, 0x1.d7dd8e38e38e4p+4,
  -0x1.c1f06e86e86e8p+3, -0x1.bdb1fb1fb1fb2p-1, 0, 0, 0}, {0x1.1535c11df55c7p+9,
  -0x1.5700ce93d571bp+11, 0x1.1e261b1604e05p+11, -0x1.8669604fa4fa5p+9, 0x1.f5c3f73673673p+6,
  -0x1.1e1c9e79e79e8p+5, -0x1.9382b7142b714p+0, 0, 0}, {-0x1.1f758d4111fc6p+14,
  0x1.63788bb47d1dap+16, -0x1.27d0ae535a42cp+16, 0x1.8dc53712a0d54p+14, -0x1.241d7bcb7ce28p+12,
  0x1.dfb06cf955fbcp+8, -0x1.6afe2277b7c5fp+6, -0x1.7fc718b442585p+1, 0}, {0x1.9a0f337a6bfe5p+19,
  -0x1.fad5c882bc034p+21, 0x1.a4c4331bbec3cp+21, -0x1.19b42c4ef8578p+20, 0x1.97eb1fca72562p+17,
  -0x1.76372a44df59p+14, 0x1.ab14956d36b78p+10, -0x1.cb84b2798aa28p+7, -0x1.7a420202db651p+2}},
};

}
#undef SCE_DETAIL_TABLE

#if defined(__CUDACC__) && !defined(SCE_DETAIL_DEVICE_COPY)
#define SCE_DETAIL_DEVICE_COPY
#include "mcmahon.hpp"
#undef SCE_DETAIL_DEVICE_COPY
#endif
// clang-format on
#endif
