// Written by tools/tables/amplitudes.py. To change it, edit that and run ./dev tables.
#if !defined(SCE_DETAIL_TABLES_OF_AMPLITUDES) || defined(SCE_DETAIL_DEVICE_COPY)
#define SCE_DETAIL_TABLES_OF_AMPLITUDES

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

// The least x.
inline constexpr double least_wave_argument = 8;

// The powers of mu^2.
inline constexpr std::size_t amplitudes_rows = 8;

// The powers of 1 / x^2 in the first row.
inline constexpr std::size_t amplitudes_terms = 15;

// Row j has the 15 - 2 j coefficients of mu^2j / x^2k, each for (P - 1) x^2, Q x, (R - 1) x^2 and
// S x; error 2^-57.0.
SCE_DETAIL_TABLE double amplitudes[64][4] = {
  {-0x1.1ffffffffffd5p-4, -0x1.ffffffffffffap-4, 0x1.dffffffffffd5p-4, 0x1.7ffffffffffffp-2},
  {0x1.cb5fffff66afbp-4, 0x1.2bffffffed30dp-4, -0x1.274fffffb003bp-3, -0x1.a3ffffffec725p-4},
  {-0x1.251ee7280e53cp-1, -0x1.d11dff9a55fe9p-3, 0x1.5a6a571d67b8p-1, 0x1.1c3cffcaa6dffp-2},
  {0x1.84bc95a830ab2p+2, 0x1.ba4c1cb5f2c27p+0, -0x1.b8918158d7326p+2, -0x1.fe57d886c304bp+0},
  {-0x1.b7fa6a176d0f8p+6, -0x1.860c53547de72p+4, 0x1.e64be8dc01103p+6, 0x1.b3f0528d940a8p+4},
  {0x1.7a77a3c2b230fp+11, 0x1.131a5f84cb924p+9, -0x1.9b6c61dfef913p+11, -0x1.2d53b43484821p+9},
  {-0x1.c349ea62d040ap+16, -0x1.17c2511c85513p+14, 0x1.e503cce81c624p+16, 0x1.2e49ff5def9c8p+14},
  {0x1.4dc025d9c7f4p+22, 0x1.6ec7e08374ec2p+19, -0x1.63f79c2a2b445p+22, -0x1.88bf4a7056d8dp+19},
  {-0x1.0a9ca83f50fdap+28, -0x1.0d4f9e2275e02p+25, 0x1.1afcc9709dfd4p+28, 0x1.1eba5ecfa9a92p+25},
  {0x1.93af1247849afp+33, 0x1.811cbd0174f89p+30, -0x1.ab2b4a52f7a61p+33, -0x1.988c4354c1473p+30},
  {-0x1.0668b4c2335dap+39, -0x1.e1029cde1928dp+35, 0x1.151b54e41a239p+39, 0x1.fd1287ca5cb7bp+35},
  {0x1.0fd7713d55e1cp+44, 0x1.e3e90bb9688a2p+40, -0x1.1ea66a08817cep+44, -0x1.ff4961759818dp+40},
  {-0x1.9fb703f8f0503p+48, -0x1.6a3f09ab2a144p+45, 0x1.b5e8847abc6c6p+48, 0x1.7e4970399f4e2p+45},
  {0x1.9f82f39bf48dfp+52, 0x1.651afb6b71411p+49, -0x1.b5672f3ecfb22p+52, -0x1.78933c3777fccp+49},
  {-0x1.956fac025eb59p+55, -0x1.5a0fbf677ddd8p+52, 0x1.aaa74c813408cp+55, 0x1.6cca8a78101c9p+52},
  {0x1.3fffffffffd97p-2, 0x1.fffffffffffa4p-2, -0x1.bfffffffffdc6p-2, 0x1.0000000000027p-1},
  {-0x1.0d15555298a42p-1, -0x1.595555549485fp-2, 0x1.4f3ffffd396dfp-1, 0x1.c6aaaaa9eae44p-2},
  {0x1.5d7010f079416p+1, 0x1.135164fce7f5cp+0, -0x1.97afbd886ff66p+1, -0x1.4a1e98244764cp+0},
  {-0x1.d371e4b002d9ap+4, -0x1.08f1cb002db93p+3, 0x1.070affc516425p+5, 0x1.2ee3121330d76p+3},
  {0x1.09c9bf69f8881p+9, 0x1.d6437f10701c1p+6, -0x1.247e0760d2493p+9, -0x1.055eecce9419ep+7},
  {-0x1.c8a6a4edfe601p+13, -0x1.4c012004f1339p+11, 0x1.ef01d266fc09ep+13, 0x1.6a64e24249f81p+11},
  {0x1.0a0c3ba9d50fp+19, 0x1.4bf99e0a5addbp+16, -0x1.1d79bb8c459fcp+19, -0x1.65fcbcc05b51dp+16},
  {-0x1.6d55769685381p+24, -0x1.9877b0d6318e9p+21, 0x1.8582ff4c7509fp+24, 0x1.b51b377b86029p+21},
  {0x1.f5a43d7efffd9p+29, 0x1.04f4f8bc3ba22p+27, -0x1.0a6c8c2808039p+30, -0x1.160106164469fp+27},
  {-0x1.2829b0316266bp+35, -0x1.2680d42f502fcp+32, 0x1.39ea6ee947614p+35, 0x1.38f1c12050f6p+32},
  {0x1.072f6d8b144f7p+40, 0x1.fcd3c9e34d9e9p+36, -0x1.169ba809d76d5p+40, -0x1.0df12b1ed9e1cp+37},
  {-0x1.2d6316f936553p+44, -0x1.1e43780c536fdp+41, 0x1.3ecaa07325336p+44, 0x1.2f73e9fb2abbep+41},
  {0x1.472c75a33f7ecp+47, 0x1.337e7e8dc46dp+44, -0x1.59dfd2519f8e4p+47, -0x1.45c010fc98707p+44},
  {-0x1.fffffffff59c4p-4, 0x1.ad2320f633ce3p-44, -0x1.0000000003fabp-3, -0x1.0ea81ca78cdbap-44},
  {0x1.48ffffc4546a7p-2, 0x1.755555431eea9p-3, -0x1.4455551caedc2p-2, -0x1.0aaaaa9a422e1p-3},
  {-0x1.dcb7da76b6ec2p+0, -0x1.68053e071cadfp-1, 0x1.00ab160ed3ab8p+1, 0x1.7c3a9382b8edcp-1},
  {0x1.4f4f379b4ade8p+4, 0x1.741e7703a383fp+2, -0x1.6a5c1229fbcc9p+4, -0x1.927deeed9488ep+2},
  {-0x1.877dec1f5d006p+8, -0x1.565117ac5d815p+6, 0x1.a469053cf1e57p+8, 0x1.70e57201a0654p+6},
  {0x1.4f2009543484cp+13, 0x1.e6b61ffb0f88dp+10, -0x1.65801ca288107p+13, -0x1.047e1255b8bddp+11},
  {-0x1.68e0388578affp+18, -0x1.ca25c0d0ac043p+15, 0x1.7f204638a49b9p+18, 0x1.e7c9ce57db7c7p+15},
  {0x1.8fb3ce3a2642ep+23, 0x1.d1422ff29e639p+20, -0x1.a7268037d8e73p+23, -0x1.edbf7f888fc85p+20},
  {-0x1.71bc8339f9d8p+28, -0x1.9898c6d60b4f1p+25, 0x1.86d287f6a59cdp+28, 0x1.b0d83c7379305p+25},
  {0x1.cec9067a5f4abp+32, 0x1.f02900cc49e9cp+29, -0x1.e8b84eb2ce9f6p+32, -0x1.0685bc49327bp+30},
  {-0x1.17a40dffbaea2p+36, -0x1.26a99626baa2dp+33, 0x1.27191691cec1bp+36, 0x1.378ecf854307cp+33},
  {-0x1.6b377984a07f7p-38, -0x1.e1ef69f6e9d08p-41, 0x1.97b7bb8bcda6p-39, 0x1.490a3e44ef02bp-42},
  {-0x1.bffff58cdf744p-5, -0x1.555551e0be96dp-6, 0x1.2aaa9950b8838p-6, -0x1.555557e087509p-6},
  {0x1.acc874314589ep-2, 0x1.24981d9dc9011p-3, -0x1.77d4c5f7ab5afp-2, -0x1.a6ca17673916p-4},
  {-0x1.5100117994d5p+2, -0x1.65405d3c338a4p+0, 0x1.4c62918c629c1p+2, 0x1.52ed07cdfca7ep+0},
  {0x1.9b24415ce4b95p+6, 0x1.601dfa0f362aap+4, -0x1.a31b345dee80dp+6, -0x1.62a4ce37afee3p+4},
  {-0x1.4d18a3495dccp+11, -0x1.e71015c50e716p+8, 0x1.577dc2708585fp+11, 0x1.f41402be8679ep+8},
  {0x1.18242da49b3dbp+16, 0x1.72557a12eb5fdp+13, -0x1.223890c8bf75fp+16, -0x1.7f05f22cf9c3bp+13},
  {-0x1.6b11aa8198f6ep+20, -0x1.c53b9813f4637p+17, 0x1.78d67dcb227adp+20, 0x1.d6242d7f321dap+17},
  {0x1.e3052336e4709p+23, 0x1.246e27df53db1p+21, -0x1.f577dfcfa609ap+23, -0x1.2f811f06e8fdfp+21},
  {0x1.b69c39a722ab4p-36, 0x1.1df30cdb64a54p-38, -0x1.21799af5e0edp-37, 0x1.912cbecfbfe64p-45},
  {0x1.55533de2604aap-9, -0x1.6ff2705990063p-27, 0x1.5556ac2830334p-9, 0x1.5ac16685c6f88p-28},
  {-0x1.3f10838821c1fp-5, -0x1.5fcaf0db19004p-7, 0x1.48c351686c843p-6, 0x1.fd7e771e5443cp-11},
  {0x1.30db03d475b2ep-1, 0x1.2a94fbd4420bdp-3, -0x1.f68d4cfd87226p-2, -0x1.ab1284f94905cp-4},
  {-0x1.734a509daef02p+3, -0x1.37e3b20e79361p+1, 0x1.571ed288c260dp+3, 0x1.137084730a12ap+1},
  {0x1.b92f2f12f6dc2p+7, 0x1.4e2d748936336p+5, -0x1.a863cbcd56a68p+7, -0x1.3ab74bf27a1e1p+5},
  {-0x1.375a1ca22e6bdp+11, -0x1.be62c221f096bp+8, 0x1.2f789c2e1a056p+11, 0x1.ace664140f272p+8},
  {-0x1.17dc2a92627a5p-34, -0x1.584f7365ceb94p-37, 0x1.71a6856a7a9e5p-38, -0x1.2e3ece1bbe2d7p-38},
  {0x1.cd90db9510375p-24, 0x1.372a8676469eap-26, -0x1.4ae39c54ef305p-25, -0x1.7ade3cca8bb7dp-31},
  {0x1.8c6110a4ee9ap-10, 0x1.09b6a8bc616e1p-12, 0x1.2c195d6b80007p-13, 0x1.143f54ee2b588p-12},
  {-0x1.d983109e1c7e6p-6, -0x1.9b8a7221654edp-8, 0x1.fb2228b2dceb1p-7, 0x1.d95068a41644cp-10},
  {0x1.5c493264a6442p-2, 0x1.24c61b4cb2a2bp-4, -0x1.ea664f0bd1b42p-3, -0x1.5747a0e9d5aa3p-5},
  {0x1.33f7c0e366033p-34, 0x1.50ffee4cdbe22p-37, 0x1.ceefeb4c637ap-37, 0x1.4cc4524d2e873p-37},
  {-0x1.4687845df90c6p-24, -0x1.8c354508a2a8ap-27, -0x1.3b57270cdaa58p-28, -0x1.3168b624c0fb6p-27},
  {-0x1.a19aacf71e495p-18, 0x1.43beb10c55c58p-19, -0x1.737806340e9cep-16, 0x1.7586b2ec7e30dp-20},
  {-0x1.7ed64afd6f995p-37, -0x1.619b142aa605ep-41, -0x1.0bf1f984dd3a4p-37, -0x1.e5c94b71cca76p-40},
};

// The powers of mu^2.
inline constexpr std::size_t single_amplitudes_rows = 5;

// The powers of 1 / x^2 in the first row.
inline constexpr std::size_t single_amplitudes_terms = 9;

// Row j has the 9 - 2 j coefficients of mu^2j / x^2k, each for (P - 1) x^2, Q x, (R - 1) x^2 and S
// x; error 2^-36.2.
SCE_DETAIL_TABLE double single_amplitudes[25][4] = {
  {-0x1.1fffffcaf5b8dp-4, -0x1.fffffffd4ce32p-4, 0x1.e000001d08bbdp-4, 0x1.7ffffffeef1a2p-2},
  {0x1.cb5f776dcc8b3p-4, 0x1.2bffe40042509p-4, -0x1.274fcf6fef915p-3, -0x1.a3ffe41c5c7d3p-4},
  {-0x1.2506967271202p-1, -0x1.d109a583302f3p-3, 0x1.5a50bb339e448p-1, 0x1.1c327da678d9ap-2},
  {0x1.81d8d80e48ea6p+2, 0x1.b832db37c4fe5p+0, -0x1.b578323818992p+2, -0x1.fc17fa7650ca4p+0},
  {-0x1.9a33bf761c055p+6, -0x1.72519f32c2d41p+4, 0x1.c647d21c3e47dp+6, 0x1.9ea272140a41bp+4},
  {0x1.0ffa80e25cb9ap+11, 0x1.a280d1cc6a494p+8, -0x1.29274adf5b639p+11, -0x1.ccb20a21fa342p+8},
  {-0x1.59b6702526877p+15, -0x1.dc09dcb6749f4p+12, 0x1.76820ce3e9875p+15, 0x1.034f0890b7f02p+13},
  {0x1.5fcb78796a42ep+19, 0x1.bd79cb76ccbcap+16, -0x1.7ade85a75b01cp+19, -0x1.e1daf0585e8f1p+16},
  {-0x1.d0b453d7c2a4bp+22, -0x1.1cf15ac472113p+20, 0x1.f35ed4d1c2ba2p+22, 0x1.3364cc455c0d3p+20},
  {0x1.3ffffa6d766e4p-2, 0x1.ffffffef9a61ep-2, -0x1.c00004b391ffep-2, 0x1.000000220588ep-1},
  {-0x1.0d112ebc1410bp-1, -0x1.5953d64d24ed9p-2, 0x1.4f3e7fb2c40dbp-1, 0x1.c6a9379387415p-2},
  {0x1.5ca27ffbd3bffp+1, 0x1.12ee6e2021838p+0, -0x1.96de18e67c6f5p+1, -0x1.49bdbd0f6d266p+0},
  {-0x1.c51f0cf26979fp+4, -0x1.030926fad9357p+3, 0x1.fee6dcabadbc3p+4, 0x1.28af544e65d79p+3},
  {0x1.b5bd604d00665p+8, 0x1.926ce61970b52p+6, -0x1.e43e7843c4934p+8, -0x1.c1ac70367c07dp+6},
  {-0x1.bb42f9c5b3a99p+12, -0x1.628845019f713p+10, 0x1.e59c6dbd5cfc7p+12, 0x1.874f2d0c473afp+10},
  {0x1.2d31d22873e11p+16, 0x1.c2e7640b4c07p+13, -0x1.48341ca8486bap+16, -0x1.ee4de2a63625ep+13},
  {-0x1.fffe6a8ea994ep-4, -0x1.7cb0e4dddb532p-26, -0x1.fffe5fa5d6d9fp-4, -0x1.550c9761faeaep-25},
  {0x1.4897fba0b485cp-2, 0x1.753939c99364bp-3, -0x1.445859524b4b5p-2, -0x1.0a8fddb92a7eep-3},
  {-0x1.d0e8db6de7e2ep+0, -0x1.61ce740878741p-1, 0x1.f5cc082106cf8p+0, 0x1.768d0ee714506p-1},
  {0x1.0f554d9b4898bp+4, 0x1.38959b5fe634bp+2, -0x1.281b1ed05aa4ep+4, -0x1.563922509d835p+2},
  {-0x1.3c8dff90823f3p+7, -0x1.39e904676ec3dp+5, 0x1.57b1dd9b354c2p+7, 0x1.5642cf4895d45p+5},
  {-0x1.310912fa2e5acp-17, 0x1.46c9400533018p-22, -0x1.602b33ac7e8b4p-17, 0x1.adea82c5b2accp-24},
  {-0x1.b18559a9686e8p-5, -0x1.53296e5eb1051p-6, 0x1.387fe72f36a3dp-6, -0x1.5761c9b4ed144p-6},
  {0x1.3f8379c329a7cp-2, 0x1.cf16fbfdbe638p-4, -0x1.1519f732511c8p-2, -0x1.4582a16f96758p-4},
  {0x1.24198215faf55p-16, -0x1.bdaa43b9aaa31p-21, 0x1.6cdf43b87643ap-16, 0x1.192059259e199p-27},
};

}
#undef SCE_DETAIL_TABLE

#if defined(__CUDACC__) && !defined(SCE_DETAIL_DEVICE_COPY)
#define SCE_DETAIL_DEVICE_COPY
#include "amplitudes.hpp"
#undef SCE_DETAIL_DEVICE_COPY
#endif
// clang-format on
#endif
