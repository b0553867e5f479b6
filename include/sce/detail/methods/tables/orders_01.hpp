// Written by tools/tables/orders_01.py. To change it, edit that and run ./dev tables.
#if !defined(SCE_DETAIL_TABLES_OF_ORDERS_01) || defined(SCE_DETAIL_DEVICE_COPY)
#define SCE_DETAIL_TABLES_OF_ORDERS_01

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

// For each member, A and B.
SCE_DETAIL_TABLE double series_01[3][2][11] = {
  {{0x1p+0, 0x1p-2, 0x1p-6, 0x1.c71c71c71c71cp-12, 0x1.c71c71c71c71cp-18, 0x1.23456789abcdfp-24,
  0x1.02e85c0898b71p-31, 0x1.522a43f65486ap-39, 0x1.522a43f65486ap-47, 0x1.0b313289be0b9p-55,
  0x1.5601885e63e5dp-64}, {0x1.dadb014541eb2p-4, 0x1.1dadb014541ebp-2, 0x1.9dadb014541ebp-6,
  0x1.bb90e85debf56p-11, 0x1.f4747696cf839p-17, 0x1.5d6b13b0d88cap-23, 0x1.4c2b6e8177e1ap-30,
  0x1.ca0246d234e72p-38, 0x1.df24eb119a2f9p-46, 0x1.896d55d330a18p-54, 0x1.0457eed1338a8p-62}},
  {{0x1p-1, 0x1p-4, 0x1.5555555555555p-9, 0x1.c71c71c71c71cp-15, 0x1.6c16c16c16c17p-21,
  0x1.845c8a0ce5129p-28, 0x1.27e4fb7789f5cp-35, 0x1.522a43f65486ap-43, 0x1.2c9758daf5cdp-51,
  0x1.ab81ea75fcdf4p-60, 0x1.f17697cf1cf13p-69}, {0x1.3b5b6028a83d6p-2, 0x1.5dadb014541ebp-4,
  0x1.303ae729ff30fp-8, 0x1.d802af7a5dbc8p-14, 0x1.a291822473f2fp-20, 0x1.e212a001aa46fp-27,
  0x1.8630abd83ba61p-34, 0x1.d49398f1e78b6p-42, 0x1.b24176f948c55p-50, 0x1.4015e46406dd9p-58,
  0x1.80559d1876ef2p-67}}, {{0x1p-1, 0x1.8p-3, 0x1.aaaaaaaaaaaabp-7, 0x1.8e38e38e38e39p-12,
  0x1.999999999999ap-18, 0x1.0aff9ee8dd7ccp-24, 0x1.e0d418a2402f6p-32, 0x1.3d079fb6ef3e3p-39,
  0x1.3f60ce68a529dp-47, 0x1.fbaa466c1c492p-56, 0x1.4675d39feafe4p-64}, {-0x1.89493faeaf853p-3,
  0x1.8c84881e7e2e1p-3, 0x1.519ef649d4527p-6, 0x1.8090926ea03ddp-11, 0x1.c022465241053p-17,
  0x1.3f49e9b0bde83p-23, 0x1.33c863c3f4274p-30, 0x1.acb90d43166e7p-38, 0x1.c400d3a205a34p-46,
  0x1.756bf78cf033ap-54, 0x1.f0aa83d0dfa62p-63}},
};

// The least |w| of the next two tables.
inline constexpr double radius_01 = 0x1.4p+0;

// For each order, D's t_j and c_j; error 2^-59.9.
SCE_DETAIL_TABLE double decay_01[2][2][16] = {
  {{0x1.f9d40bea8f5d1p-7, 0x1.137ca9e4cba13p-4, 0x1.4053c2110ad37p-3, 0x1.21bc32ac9df1dp-2,
  0x1.ca68f2b837d72p-2, 0x1.4e777b89f2092p-1, 0x1.cf840d561699dp-1, 0x1.369482c91fd49p+0,
  0x1.97489936ad719p+0, 0x1.0770fb2aecc17p+1, 0x1.521d75f082efap+1, 0x1.b062da07afe96p+1,
  0x1.148386b8aee65p+2, 0x1.634583c8903e1p+2, 0x1.cddda43e9b048p+2, 0x1.3573a25059fe2p+3},
  {-0x1.221796a9bb339p-8, -0x1.91014c0deee52p-7, -0x1.2ddb2b2166352p-6, -0x1.59d94800470c6p-6,
  -0x1.4dfc65a400baap-6, -0x1.1ba0a5518dcc4p-6, -0x1.ae06d4a0a9c5ep-7, -0x1.21dbddd5c0d49p-7,
  -0x1.54802c5e96552p-8, -0x1.5068d2c0d53c2p-9, -0x1.097ee15dac6e3p-10, -0x1.379f4566ac248p-12,
  -0x1.eb7d643c8e5a6p-15, -0x1.be4f753af8ab6p-18, -0x1.6482357c1ced8p-22, -0x1.0d52e0d12082fp-28}},
  {{0x1.51ef06ac64784p-8, 0x1.7a78cec02d86ap-5, 0x1.04f0ef6621c96p-3, 0x1.fb888a5b781cp-3,
  0x1.a124f18d035d1p-2, 0x1.374df37c43853p-1, 0x1.b5a41d80054fdp-1, 0x1.281464b59c9e9p+0,
  0x1.86ef2963fd18bp+0, 0x1.fc5a2ae2e49c7p+0, 0x1.47953b919e2d3p+1, 0x1.a468c84a4d5ddp+1,
  0x1.0db735c3d2e08p+2, 0x1.5b93b3df9cc36p+2, 0x1.c52e1b336815ap+2, 0x1.308b0edde8a3bp+3},
  {0x1.290f1ee26e357p-4, 0x1.1a3c1c00066e8p-4, 0x1.faa41599626e2p-5, 0x1.abbd37d97f59ap-5,
  0x1.53007850486ep-5, 0x1.f70c994cafb83p-6, 0x1.5ac07e99da1edp-6, 0x1.b4ee6243cdcb7p-7,
  0x1.e9a4ce0ac50fdp-8, 0x1.d4e07d50a8cd5p-9, 0x1.6b429a77f62fp-10, 0x1.a6f82299a1289p-12,
  0x1.4dcac604898f7p-14, 0x1.31934f48a768ep-17, 0x1.ef5f8747a0a0ep-22, 0x1.7e51c6ea5dddep-28}},
};

// For each order, the real and the imaginary parts of E's t_j, and then of its c_j; error 2^-59.7.
SCE_DETAIL_TABLE double growth_01[2][4][16] = {
  {{0x1.0de394e74f0e5p-8, 0x1.44857f8487f4ep-6, 0x1.67ae800de8c85p-5, 0x1.140779e4632dep-4,
  0x1.3442d957c68cbp-4, 0x1.7e6880518a18cp-5, -0x1.656be62511a5fp-5, -0x1.c94d9cd913cf8p-3,
  -0x1.0a89dd4a3b197p-1, -0x1.eda9c007614f1p-1, -0x1.95b2391caa01ep+0, -0x1.359307907bb7fp+1,
  -0x1.c1d776aff0656p+1, -0x1.3cabad53f5663p+2, -0x1.b7027e1b64586p+2, -0x1.333d359addb54p+3},
  {0x1.82aedaf9cab58p-6, 0x1.a7afc234191b2p-4, 0x1.f5e3e6e2f98bfp-3, 0x1.d20279a5a1a46p-2,
  0x1.7b5ab0e7a2df3p-1, 0x1.1be3eb9ec8515p+0, 0x1.900565bb0ad18p+0, 0x1.0cfbfcb273e31p+1,
  0x1.5c632f55a8e95p+1, 0x1.b57ee8585c6f8p+1, 0x1.0bc7bc6a367cp+2, 0x1.4102d32766d01p+2,
  0x1.7a5f751154d2ep+2, 0x1.b8350f51e4c43p+2, 0x1.fbc7922345224p+2, 0x1.24b6b0b881b8p+3},
  {-0x1.45b52a43e6eb5p-8, -0x1.1fe278a8d67acp-7, 0x1.4c46157e33a3fp-8, 0x1.a108ffa3d85a4p-5,
  0x1.d001bbfdf9e5ap-4, 0x1.be5ac892efe8p-4, -0x1.982eb9d048adp-6, -0x1.f97377100a629p-4,
  -0x1.f30fb5f60aaf4p-6, 0x1.338284e54ebc4p-5, 0x1.3d3ec66ad578ap-8, -0x1.a0fdf542b5ee1p-9,
  0x1.3bf7a7fe9d429p-14, 0x1.9eed1c545efe7p-16, -0x1.bb89d6e23120ap-21, 0x1.b44d7eb02fbf5p-29},
  {-0x1.cd598c5b8d8a5p-8, -0x1.ad0b75c7735dep-6, -0x1.b0646c27b6fddp-5, -0x1.0eefcbb65a81ap-4,
  -0x1.74d5fddf4355p-6, 0x1.6d7045bb6e104p-4, 0x1.285b5311e4e3cp-3, 0x1.6dde43632d06bp-6,
  -0x1.3e9afb5e4f30dp-4, -0x1.168808003608ep-6, 0x1.b671ade5bf19dp-7, 0x1.ee1c59c2a618fp-12,
  -0x1.c0fd5e163c927p-12, 0x1.2dd2336baed5dp-16, 0x1.1db1bf2456236p-22, -0x1.2814b14585461p-28}},
  {{0x1.39e8b71ce3d6fp-9, 0x1.5537ca86fb666p-6, 0x1.b2d053ba9160ep-5, 0x1.68bb2bfb93545p-4,
  0x1.bb0a4f3fcee43p-4, 0x1.74da2e74d682bp-4, 0x1.6b0105a76f7cfp-7, -0x1.4603afd8c54b3p-3,
  -0x1.caa5011f198cbp-2, -0x1.c4690ce4f9e5ep-1, -0x1.7f344d4059a13p+0, -0x1.29757db25b186p+1,
  -0x1.b4e7f1f12db1ap+1, -0x1.35cf17782beadp+2, -0x1.afc230adde42dp+2, -0x1.2f687e9090505p+3},
  {0x1.ef9f210f75b8p-8, 0x1.1aeb302ac1b84p-4, 0x1.9367fb2d7db65p-3, 0x1.9864c74b0ade2p-2,
  0x1.5cf31c1c8b47ap-1, 0x1.0cbe63b13096bp+0, 0x1.8163d5eb08fc3p+0, 0x1.06097a39539dp+1,
  0x1.55da353a62882p+1, 0x1.af60edbeae454p+1, 0x1.08ec172850f12p+2, 0x1.3e56b72a70453p+2,
  0x1.77de35f81ec71p+2, 0x1.b5d99e54dd2dbp+2, 0x1.f98cc1306c6f2p+2, 0x1.23a7032f48b8ep+3},
  {-0x1.bd24c228f52f9p-5, -0x1.0111f46afe5c5p-4, -0x1.531294d46b282p-4, -0x1.e009905d16bc7p-4,
  -0x1.2d5da30034386p-3, -0x1.a424f1c009677p-4, 0x1.d1f5a7eeefd1ap-5, 0x1.3601232d4c302p-3,
  0x1.0989694aac319p-5, -0x1.7ed030868d23fp-5, -0x1.89df6cf54171ep-8, 0x1.05cdb3c6fb8b3p-8,
  -0x1.5c3b792115d0bp-14, -0x1.0f9d56d0404e5p-15, 0x1.1ae50ca0de718p-20, -0x1.0bb912ccb2761p-28},
  {0x1.2a2e3a4729477p-4, 0x1.2321be3cd5ac8p-4, 0x1.097c6a27726fp-4, 0x1.4dca480579d8p-5,
  -0x1.d29b11f4534d8p-6, -0x1.1d6b7e452369bp-3, -0x1.58b571135bd2p-3, -0x1.aff636077f1a7p-7,
  0x1.8c2d970d59438p-4, 0x1.47605420f853cp-6, -0x1.1143cbf20eddap-6, -0x1.51cfeb46b7a75p-11,
  0x1.1e2775bfbdefp-11, -0x1.71fa09e6cc2a4p-16, -0x1.9b6913921aeaap-22, 0x1.8db282b781ae9p-28}},
};

// The least |w| of the next two tables.
inline constexpr double far_radius_01 = 12;

// For each order, D's t_j and c_j; error 2^-63.2.
SCE_DETAIL_TABLE double far_decay_01[2][2][8] = {
  {{0x1.5b1b3fdb121b1p-4, 0x1.8b71d020156dp-2, 0x1.da1d5d6713b5cp-1, 0x1.b9b818dbd29a7p+0,
  0x1.68e0070906fd6p+1, 0x1.115a072630a1cp+2, 0x1.8d88502d55d14p+2, 0x1.1f9e60f383a1ap+3},
  {-0x1.0f03d5ac4f3d1p-5, -0x1.a46bd1a72c35bp-5, -0x1.ee733c1cecde9p-6, -0x1.2504b3a10f9a3p-7,
  -0x1.678d34d146fabp-10, -0x1.a64439e8c8ccfp-14, -0x1.7e3260fce84c1p-19, -0x1.2518f4f164674p-26}},
  {{0x1.137a9412e833ep-5, 0x1.3175604c04ccap-2, 0x1.a474cf79d39eap-1, 0x1.9ca937d54bdcdp+0,
  0x1.59b0509d42d8bp+1, 0x1.0986c28994d2ap+2, 0x1.857f8e721981ep+2, 0x1.1b7a4361ff86dp+3},
  {0x1.6ef1767b7563ap-3, 0x1.fea2c323e4a9cp-4, 0x1.c0d3719bf62eep-5, 0x1.d13b96094354dp-7,
  0x1.09e4307992baap-9, 0x1.2bb449c83ce1ap-13, 0x1.089b62a6fb348p-18, 0x1.8ff46f2e9bbf2p-26}},
};

// For each order, the real and the imaginary parts of E's t_j, and then of its c_j; error 2^-58.5.
SCE_DETAIL_TABLE double far_growth_01[2][4][8] = {
  {{-0x1.ed878f44469b7p-4, -0x1.195570a57c2d9p-1, -0x1.4ebb3f1880e4bp+0, -0x1.330edbaa9eeap+1,
  -0x1.e903c6266a89fp+1, -0x1.6433b45651b99p+2, -0x1.eae1213ce41c3p+2, -0x1.4d175985cbac2p+3},
  {0x1.d314aff16910bp-5, 0x1.1680dd4a86027p-2, 0x1.56b30c7b2530ep-1, 0x1.464850856ade8p+0,
  0x1.0f4eeb993a58fp+1, 0x1.9d6df82f06918p+1, 0x1.262f6132482ep+2, 0x1.8ca8595c89bbap+2},
  {0x1.91049f3e6be4dp-5, 0x1.fd7c813c2016fp-5, 0x1.00740da8ab81fp-6, -0x1.9b2bf86c5e32dp-10,
  -0x1.f59f744dfb4d3p-13, 0x1.41e0e05c0eb57p-17, -0x1.1a6a05f126aa1p-23, 0x1.d52b9abde2c2cp-31},
  {-0x1.645e57049976p-6, 0x1.d5c68336d86a2p-10, 0x1.1311944ab463ep-6, 0x1.b2933c6c3b315p-9,
  -0x1.28952c645ea9ap-13, -0x1.1746d1a3c0105p-18, 0x1.24e9373b1d006p-23, -0x1.6b9108af45924p-31}},
  {{-0x1.91645005512fep-5, -0x1.ba2b8f1e30101p-2, -0x1.2c56e3eeba9b5p+0, -0x1.2146ac8285f78p+1,
  -0x1.d792c9cef9efap+1, -0x1.5c09057e97378p+2, -0x1.e377ae6fbb525p+2, -0x1.49ad5422b653ep+3},
  {0x1.b9085d4d42b48p-6, 0x1.d78d4bcebf075p-3, 0x1.3f862a270e422p-1, 0x1.39c7c1e58f38ap+0,
  0x1.088cbceff0a43p+1, 0x1.966c85accb6e1p+1, 0x1.22efe27a9cb87p+2, 0x1.8a18cc79792f4p+2},
  {-0x1.c550846fb06dcp-3, -0x1.0acf986410329p-3, -0x1.a9cd327389439p-6, 0x1.2954401deb6c1p-9,
  0x1.762ba7987be67p-12, -0x1.ae46ae0e673acp-17, 0x1.58c744fbf7c9fp-23, -0x1.1e71bb9753592p-30},
  {0x1.8e52d560aeceap-5, -0x1.e8eaf32f1a7c4p-7, -0x1.d715525bb2071p-6, -0x1.510188654985dp-8,
  0x1.851e81fafc2c5p-13, 0x1.c15451a8ca86p-18, -0x1.9ff3e6bc87b9ep-23, 0x1.f82dd3229ab84p-31}},
};

}
#undef SCE_DETAIL_TABLE

#if defined(__CUDACC__) && !defined(SCE_DETAIL_DEVICE_COPY)
#define SCE_DETAIL_DEVICE_COPY
#include "orders_01.hpp"
#undef SCE_DETAIL_DEVICE_COPY
#endif
// clang-format on
#endif
