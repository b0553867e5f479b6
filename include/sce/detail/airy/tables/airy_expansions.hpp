// Written by tools/tables/airy_expansions.py. To change it, edit that and run ./dev tables.
#if !defined(SCE_DETAIL_TABLES_OF_AIRY_EXPANSIONS) || defined(SCE_DETAIL_DEVICE_COPY)
#define SCE_DETAIL_TABLES_OF_AIRY_EXPANSIONS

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

// The terms of each parity.
inline constexpr std::size_t airy_pairs = 9;

// [0] has u_k and [1] has v_k: first for k = 2, 4, ..., then for k = 1, 3, ...
SCE_DETAIL_TABLE double airy_expansions[2][2][9] = {
  {{0x1.30329161f9addp-5, 0x1.d8431d6ed34c4p-5, 0x1.2a96ef8df6bc6p-2, 0x1.8a2b845314b7ap+1,
  0x1.bcfb76e4d8548p+5, 0x1.7f4ad7f95e769p+10, 0x1.d3e906f21b5dep+15, 0x1.804f0b57ca901p+21,
  0x1.98b8d49ed6782p+27}, {0x1.1c71c71c71c72p-4, 0x1.373d384db9886p-5, 0x1.db8ab1315f6e9p-4,
  0x1.c15d90a5a6601p-1, 0x1.8aee2b3273792p+3, 0x1.16770f88a9cd2p+8, 0x1.1fb9a71dc1e28p+13,
  0x1.99b13801e8d9cp+18, 0x1.808147df21553p+24}}, {{-0x1.6781948b0fcd7p-5, -0x1.00aa0a6e5171dp-4,
  -0x1.3ba6dffc79dd1p-2, -0x1.9af1742b0ab49p+1, -0x1.cc11016ec5a12p+5, -0x1.8a16de0ed0e61p+10,
  -0x1.df2f69cfd82bbp+15, -0x1.8866442bd4377p+21, -0x1.a05c959aa10ebp+27}, {-0x1.8e38e38e38e39p-4,
  -0x1.5bdb02b138c59p-5, -0x1.fc5676cad8c5ap-4, -0x1.d74927501264cp-1, -0x1.99d5584c817dcp+3,
  -0x1.1f08823a291e4p+8, -0x1.2732d6ad7dc72p+13, -0x1.a2e619a0279c8p+18, -0x1.881e746248034p+24}},
};

// The zeros that are listed.
inline constexpr std::size_t listed_airy_zeros = 32;

// The first zeros of Ai, Ai', Bi and Bi'.
SCE_DETAIL_TABLE double airy_zeros[4][32] = {
  {-0x1.2b471a873adf9p+1, -0x1.05a0f6b48f9cp+2, -0x1.6150da2b52089p+2, -0x1.b2596ce396d64p+2,
  -0x1.fc6caf47ef4f9p+2, -0x1.20b98e484a6eap+3, -0x1.41491bb3642b8p+3, -0x1.6045d4c2b82d5p+3,
  -0x1.7df3d6e914b25p+3, -0x1.9a8556d327cacp+3, -0x1.b620ad9cf8b96p+3, -0x1.d0e3fba3972dap+3,
  -0x1.eae777509f066p+3, -0x1.021f7a789bf29p+4, -0x1.0e7d7a1311b7bp+4, -0x1.1a94af6b6cf6ap+4,
  -0x1.266b0a042f43cp+4, -0x1.3205a7883be5fp+4, -0x1.3d68fae3abe6ep+4, -0x1.4898ea6418a2cp+4,
  -0x1.5398e74871ab5p+4, -0x1.5e6c006d8b659p+4, -0x1.6914f14856f44p+4, -0x1.73962e0a4b9b5p+4,
  -0x1.7df1ed920e2p+4, -0x1.882a31a1242d2p+4, -0x1.9240cdb1f31c3p+4, -0x1.9c376cb3cb0a4p+4,
  -0x1.a60f95e2e7d2ep+4, -0x1.afcab0e67fcffp+4, -0x1.b96a09560cf67p+4, -0x1.c2eed1c02fbebp+4},
  {-0x1.04cf9dbe9edbfp+0, -0x1.9fc4f039344f5p+1, -0x1.347c8166df3c8p+2, -0x1.8a73a0b1eabddp+2,
  -0x1.d7d1c08cafb1cp+2, -0x1.0fa1aeee64a03p+3, -0x1.3122660d1c0a7p+3, -0x1.50e2980e8a723p+3,
  -0x1.6f33a9f81174dp+3, -0x1.8c502fb41eacap+3, -0x1.a864190517c7fp+3, -0x1.c3916c94928p+3,
  -0x1.ddf3329060c91p+3, -0x1.f79f587cbbe53p+3, -0x1.0853fbd1bae58p+4, -0x1.148e1c65a033fp+4,
  -0x1.20847bcb7db9bp+4, -0x1.2c3c9d495cea3p+4, -0x1.37bb46a1bacdap+4, -0x1.4304a279423ebp+4,
  -0x1.4e1c5b0908ae7p+4, -0x1.5905af221c168p+4, -0x1.63c382edc8974p+4, -0x1.6e586d6ef6daap+4,
  -0x1.78c6c3826029ep+4, -0x1.8310a0e9fa59ep+4, -0x1.8d37efcceb62cp+4, -0x1.973e6efc0579fp+4,
  -0x1.a125b73846f86p+4, -0x1.aaef3fab1e4bfp+4, -0x1.b49c61b5e55e5p+4, -0x1.be2e5c36380d8p+4},
  {-0x1.2c7878426b20dp+0, -0x1.a2b32f72ec62ap+1, -0x1.352acf0d5f3b2p+2, -0x1.8adedb760fe7dp+2,
  -0x1.d81cdeb2507aep+2, -0x1.0fbe0b81e202p+3, -0x1.3138e36b45dc1p+3, -0x1.50f50d2ba0431p+3,
  -0x1.6f4334180e826p+3, -0x1.8c5d87799a74dp+3, -0x1.a86fbc271efaap+3, -0x1.c39bb42aeb3d1p+3,
  -0x1.ddfc5fd375a62p+3, -0x1.f7a79c77674a2p+3, -0x1.0857bc06d783dp+4, -0x1.1491899bd8cd9p+4,
  -0x1.2087a1cc5b1c7p+4, -0x1.2c3f859d6a8b5p+4, -0x1.37bdf91825f76p+4, -0x1.4307258a43719p+4,
  -0x1.4e1eb41e9e923p+4, -0x1.5907e2ceae0b3p+4, -0x1.63c59515cc61bp+4, -0x1.6e5a61691bdfcp+4,
  -0x1.78c89c30b5162p+4, -0x1.831260cdcccabp+4, -0x1.8d399916a5008p+4, -0x1.97400397f37f4p+4,
  -0x1.a12738d8fc054p+4, -0x1.aaf0afd1f2938p+4, -0x1.b49dc1b9f96b5p+4, -0x1.be2fad4a46f83p+4},
  {-0x1.25b03313bc73ap+1, -0x1.04ae92aec65dbp+2, -0x1.60cb177560f95p+2, -0x1.b200ba6b84c98p+2,
  -0x1.fc2be33c98033p+2, -0x1.20a06d47b225ap+3, -0x1.4134cef1b38f8p+3, -0x1.6034f1324f03bp+3,
  -0x1.7de578ad67de9p+3, -0x1.9a78e66ae8554p+3, -0x1.b615c1ac2ccfep+3, -0x1.d0da483757f05p+3,
  -0x1.eadec406dd12fp+3, -0x1.021b8b7206b9p+4, -0x1.0e79e5014d072p+4, -0x1.1a9167214ba59p+4,
  -0x1.266803ec88c4cp+4, -0x1.3202db057fe13p+4, -0x1.3d6660dca2b48p+4, -0x1.48967cef77d2cp+4,
  -0x1.5396a16df1bbcp+4, -0x1.5e69ddf64973cp+4, -0x1.6912ee9a4933p+4, -0x1.7394480bda86fp+4,
  -0x1.7df02193c0f46p+4, -0x1.88287d4be4d49p+4, -0x1.923f2ef8d530cp+4, -0x1.9c35e1c88a124p+4,
  -0x1.a60e1d2c84897p+4, -0x1.afc948f98993p+4, -0x1.b968b0ee3fb0dp+4, -0x1.c2ed87bb22c53p+4},
};

// The later ones are -t^(2/3) (1 + p(1 / t^2) / t^2). These are the coefficients of p; error
// 2^-70.3.
SCE_DETAIL_TABLE double airy_zero_fits[4][4] = {
  {0x1.aaaaaaaaaaaaap-4, -0x1.1c71c71c2793dp-3, 0x1.dc1467b0f2458p-1, -0x1.eefcf8deb080bp+3},
  {-0x1.2aaaaaaaaaaaap-3, 0x1.f1c71c712aadp-4, -0x1.bf76b11a29355p-1, 0x1.df392e1836fbcp+3},
  {0x1.aaaaaaaaaaaaap-4, -0x1.1c71c71c22267p-3, 0x1.dc1465db1840ep-1, -0x1.eef4076cd8d49p+3},
  {-0x1.2aaaaaaaaaaaap-3, 0x1.f1c71c7135568p-4, -0x1.bf76b2e7b00cap-1, 0x1.df41f6f916e86p+3},
};

}
#undef SCE_DETAIL_TABLE

#if defined(__CUDACC__) && !defined(SCE_DETAIL_DEVICE_COPY)
#define SCE_DETAIL_DEVICE_COPY
#include "airy_expansions.hpp"
#undef SCE_DETAIL_DEVICE_COPY
#endif
// clang-format on
#endif
