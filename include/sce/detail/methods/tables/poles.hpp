// Written by tools/tables/poles.py. To change it, edit that and run ./dev tables.
#if !defined(SCE_DETAIL_TABLES_OF_POLES) || defined(SCE_DETAIL_DEVICE_COPY)
#define SCE_DETAIL_TABLES_OF_POLES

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

// The fit reaches -Re z = pole_slope Im z, outside the ellipse of Temme's series.
inline constexpr double pole_slope = 0.3125;
inline constexpr double temme_ellipse = 0.7;

// t_j.
SCE_DETAIL_TABLE double pole_positions[32] = {
  0x1.a5303f164a709p-12, 0x1.dc60cde3fc83ep-9, 0x1.4e5ec608ffc3dp-7, 0x1.4cf5db29c8a6ap-6,
  0x1.191afc3de08a5p-5, 0x1.af28b468dfeb8p-5, 0x1.36bc7a79a7adfp-4, 0x1.ad163c02e8b2ep-4,
  0x1.1f3895780bfc4p-3, 0x1.77bdb5dca1b08p-3, 0x1.e2f427a68f3ebp-3, 0x1.3227d40036d54p-2,
  0x1.7ffd3ea88cd08p-2, 0x1.dd7be6319a914p-2, 0x1.26d33a4aba1c3p-1, 0x1.6a0cbdee2e76ep-1,
  0x1.ba949d9ba552cp-1, 0x1.0d815387cc03p+0, 0x1.4738dae72494bp+0, 0x1.8c4ca584d4e4ap+0,
  0x1.def6185fdbd29p+0, 0x1.20ef4926c32b7p+1, 0x1.5c1aae3514f0ap+1, 0x1.a2e4f530ebd47p+1,
  0x1.f795a179b1875p+1, 0x1.2e7364e4a2302p+2, 0x1.6b0dc9399f91p+2, 0x1.b38d88acf3b64p+2,
  0x1.05241e500fa76p+3, 0x1.39046568f2b36p+3, 0x1.7713351560803p+3, 0x1.c150161336d1fp+3,
};

// [k][j] is the coefficient of a^2k in c_j; error 2^-59.7.
SCE_DETAIL_TABLE double pole_residues[10][32] = {
  {0x1.df767cb9210acp-13, 0x1.cf156aa0679bap-10, 0x1.fe07c3ac51cp-9, 0x1.c3b8e79fd94bdp-8,
  0x1.4c8738469f9d5p-7, 0x1.cb954f92a4d09p-7, 0x1.2930adc9ec7e2p-6, 0x1.7206f3893c143p-6,
  0x1.bc56090199537p-6, 0x1.02dbe423d880dp-5, 0x1.24c436dedf97ap-5, 0x1.414bc753c54a2p-5,
  0x1.5561d8dc7fbbcp-5, 0x1.5df4edbf80be6p-5, 0x1.586efdc58cbcep-5, 0x1.436e12902144ap-5,
  0x1.1f7c64eba82bbp-5, 0x1.df1dfebbf6a3cp-6, 0x1.71e68174d202ep-6, 0x1.04dac3cad6801p-6,
  0x1.4a593f4517d11p-7, 0x1.6ffd9f6cfc50ap-8, 0x1.5fc61b5b48314p-9, 0x1.182699122d85bp-10,
  0x1.66cacfe1764abp-12, 0x1.621b76a628257p-14, 0x1.ffec28368c8b7p-17, 0x1.fe03984850efdp-20,
  0x1.4589887e8f713p-23, 0x1.e835a688eed2ep-28, 0x1.81f97d4f7f347p-33, 0x1.2d13664751f93p-39},
  {0x1.38d42469f405bp-9, 0x1.2c89b58802673p-7, 0x1.c31ae63cf992p-7, 0x1.147c54c59202ap-6,
  0x1.2d0a80fb60fd5p-6, 0x1.2e63b173895c4p-6, 0x1.1b73d742c3ebcp-6, 0x1.ea32dd77e6948p-7,
  0x1.7bee3bd5a6464p-7, 0x1.e1676d096ababp-8, 0x1.4191e94ac6c1dp-9, -0x1.6b0bce9a23152p-9,
  -0x1.035a7d35a5b29p-7, -0x1.99c66f7221544p-7, -0x1.06e81370d0b61p-6, -0x1.28bd0ca4d34edp-6,
  -0x1.2e3a013618296p-6, -0x1.17a979f784caep-6, -0x1.d514e97a351dbp-7, -0x1.618e584f01a4fp-7,
  -0x1.d8aae18782118p-8, -0x1.133d535f831f5p-8, -0x1.10f7279ac010fp-9, -0x1.c041a024f86cap-11,
  -0x1.26700b861ae48p-12, -0x1.28d43acb6961fp-14, -0x1.b4cd6008a3afbp-17, -0x1.b9afde6ac37cbp-20,
  -0x1.1d73a098b7072p-23, -0x1.b09792d75395fp-28, -0x1.58e24657c732fp-33, -0x1.0fe4b3ccf22bcp-39},
  {0x1.ae239bde5067bp-8, 0x1.afbdb0a817893p-7, 0x1.673d756ea1e7ep-7, 0x1.0b00494afcc4cp-7,
  0x1.15e56397a6365p-8, 0x1.8ba60b0231f21p-11, -0x1.39e43b146232fp-9, -0x1.400a18dcab121p-8,
  -0x1.b5305cde63f0ep-8, -0x1.f79b8efa97a67p-8, -0x1.0393fa80e891ep-7, -0x1.e69587957755cp-8,
  -0x1.9ce478b23ae57p-8, -0x1.3561da1738bb9p-8, -0x1.7e5c51702c95ap-9, -0x1.2e18cc3c22eb9p-10,
  0x1.519d06f5ccf25p-12, 0x1.5a12b0500ab28p-10, 0x1.cff6a4ded7a8dp-10, 0x1.c5f1bb77a442p-10,
  0x1.680210477fa4ep-10, 0x1.d9768be72b59ap-11, 0x1.0112874613406p-11, 0x1.c4b78c4a5add7p-13,
  0x1.3a2f328bd722ep-14, 0x1.4af8dc5bf1746p-16, 0x1.f8a8fc4033e85p-19, 0x1.06a51486c3824p-21,
  0x1.5ba0ef62bb72ep-25, 0x1.0c9dfb43b7409p-29, 0x1.b317d6596130dp-35, 0x1.5d00c4a43b3abp-41},
  {0x1.10c9aa2eb0077p-7, 0x1.a96e415e03ed4p-8, 0x1.06398d50f1051p-10, -0x1.8497188786271p-10,
  -0x1.96aa018916507p-9, -0x1.ccce916698cdp-9, -0x1.bf99e04d69bf3p-9, -0x1.7be34d34aee9dp-9,
  -0x1.2017ff65093b5p-9, -0x1.7649a3f2f5b6fp-10, -0x1.6d50f361ea0c8p-11, -0x1.4e7f31976c21dp-14,
  0x1.858b818c3c44p-12, 0x1.4c38fbc41f84ap-11, 0x1.7598b89f96d9ep-11, 0x1.508ef73054f06p-11,
  0x1.f373e6467363cp-12, 0x1.2442d437eaecp-12, 0x1.b77b3cc122305p-14, -0x1.78bf9f2733e74p-17,
  -0x1.0691ef81cfe43p-14, -0x1.126dd43cebb77p-14, -0x1.7bfab96eacce4p-15, -0x1.868b785c443b9p-16,
  -0x1.2dfb9479b70ecp-17, -0x1.588bc53b58df1p-19, -0x1.1732b16c96691p-21, -0x1.30cf86e20458dp-24,
  -0x1.a30e115a37881p-28, -0x1.4dc43a08afe0fp-32, -0x1.15b2f7d6eae33p-37, -0x1.bd3a7a5f32812p-44},
  {0x1.851cd70d042fdp-8, -0x1.79b074016b91p-12, -0x1.c7a8cb4ef1824p-10, -0x1.ea59c9eb97952p-10,
  -0x1.670edeaaedff2p-10, -0x1.d54a2ecbac38dp-11, -0x1.dd79195f96856p-12, -0x1.25d56b6fc6ap-13,
  0x1.24ac95d03ace1p-14, 0x1.7d5b187977a7bp-13, 0x1.cb03a5c7ffb1fp-13, 0x1.a90c485c1b46p-13,
  0x1.462b9d57f953fp-13, 0x1.9713e44c1ce26p-14, 0x1.66fcef89a5bd5p-15, 0x1.69e2c18702dc7p-19,
  -0x1.4687eea2fdfd2p-16, -0x1.ab9150e729e3dp-16, -0x1.5e4adbc80c8cfp-16, -0x1.9914b3b06f85fp-17,
  -0x1.2e03f9306ae24p-18, -0x1.6b59d63785cf9p-24, 0x1.5e57cd2ec61d3p-20, 0x1.257b8f6672236p-20,
  0x1.20083f7df1d46p-21, 0x1.7cdaddbf55b49p-23, 0x1.55a5eb0f756a5p-25, 0x1.91cef9994366bp-28,
  0x1.2453fd9a94097p-31, 0x1.e64fe6e7d9655p-36, 0x1.a5b883b229523p-41, 0x1.4748ea79ec3c7p-47},
  {0x1.5e84d4b49dadap-9, -0x1.ca780255773f9p-10, -0x1.2138ec06eee2ep-11, -0x1.10d05f3145485p-11,
  -0x1.4f96b9f331a7bp-14, -0x1.5c6b3e596f7c1p-16, 0x1.112def2730572p-14, 0x1.18154c0558ad9p-14,
  0x1.fcbe7870f072p-15, 0x1.5de124a932ac3p-15, 0x1.8dd9b9ac8cd4dp-16, 0x1.2bca6713a1cfcp-17,
  -0x1.50d09c8b15462p-21, -0x1.6320dee704481p-18, -0x1.9e83e3c19757fp-18, -0x1.4544a7c803369p-18,
  -0x1.725a457cc1a8ep-19, -0x1.fca79333091b6p-21, 0x1.068aefc39e1fcp-23, 0x1.fae1c877c8d96p-22,
  0x1.a469575c0f612p-22, 0x1.97efc1bc43e23p-23, 0x1.8347b86be7329p-25, -0x1.5dca704af4b1cp-27,
  -0x1.f192408dc6f46p-27, -0x1.ca82f7801612p-28, -0x1.ec5a922d933e3p-30, -0x1.45be1f2588bebp-32,
  -0x1.0060e7576fa2ep-35, -0x1.d0b2750927b69p-40, -0x1.55cfa1a31a20bp-45, -0x1.bb7891757d46p-50},
  {0x1.aa6eb6f3d2a72p-11, -0x1.cab12dc58b0a5p-11, 0x1.eac7e3e93f724p-15, -0x1.82a0585c14303p-14,
  0x1.e7a07464c2bfap-15, 0x1.1abaa8c5305fdp-17, 0x1.664d517b151f3p-16, 0x1.de0ba45cd2eb9p-18,
  0x1.15059783b6636p-18, 0x1.10c74247f5de4p-22, -0x1.0b636232b91b5p-20, -0x1.748f8d9ee7d22p-20,
  -0x1.2bdb741ee84c2p-20, -0x1.698f35ffdc8c6p-21, -0x1.21462b911dc88p-22, -0x1.ff7ad376004cap-27,
  0x1.8136ea0a22c3ep-24, 0x1.8f502b454eaep-24, 0x1.d8db6fa327c5bp-25, 0x1.372cefd16cc7ap-26,
  -0x1.59d5eb4e597a8p-30, -0x1.7afebe4600d02p-28, -0x1.cdc7339f4bb8dp-29, -0x1.08b5c0d7d2c82p-30,
  0x1.02ea04f9a95f4p-37, 0x1.02845dbda397ep-33, 0x1.a3a261bce0fa6p-35, 0x1.4aa745f278d42p-37,
  0x1.3e9f96dfa537ap-40, 0x1.779719d63107fp-45, 0x1.056a89b1d533p-47, -0x1.604f755b8aef6p-51},
  {0x1.864f3c5163054p-13, -0x1.14b2a315bf2d6p-12, 0x1.6e35041f36b96p-14, -0x1.f4b895dfbd8cep-16,
  0x1.7a9670fc1f2dcp-16, -0x1.0f6b4e8841486p-18, 0x1.b4a0eb5b7abbfp-19, -0x1.c25f97edc0d5ap-21,
  -0x1.27efd662824fap-25, -0x1.800452a863647p-22, -0x1.68dcd86eb200dp-23, -0x1.a18c7598b7054p-24,
  -0x1.843695c721c8p-26, 0x1.1d882c3aaf7a5p-27, 0x1.2c508c805d105p-26, 0x1.cada92ed78402p-27,
  0x1.be39d3f412942p-28, 0x1.7a6f7fb05b76fp-30, -0x1.a41a2dd1f93fep-31, -0x1.06efc50d5891bp-30,
  -0x1.037ad99a48da7p-31, -0x1.988405a1dbdf7p-34, 0x1.49e9849c3c7fp-35, 0x1.1a70ff81b140bp-35,
  0x1.560eee7663045p-37, 0x1.2b8640d1ff495p-47, -0x1.1e16a88d9a988p-41, -0x1.2819cbc6ca95dp-42,
  0x1.140295028b381p-48, -0x1.b7b64f5fbbba8p-47, 0x1.594435f0755a9p-49, -0x1.544c35c1217d3p-52},
  {0x1.94817b0e70dfp-16, -0x1.3ac29d47cff2cp-15, 0x1.ff76eed69e31ap-17, -0x1.fbc6222b302e7p-19,
  0x1.713070569f959p-19, -0x1.d14f4976e62dep-21, 0x1.1b9e0c9dd7bdfp-22, -0x1.7467a22b3e55dp-23,
  -0x1.e15b86aaf1c62p-29, -0x1.b5853155e8b02p-26, -0x1.205e68b7f9f01p-33, 0x1.60ada23f0a20ap-30,
  0x1.9f4817ad9e1dcp-29, 0x1.f01c49b9e5928p-30, 0x1.bc89e0f939a54p-31, 0x1.cb1cbdbfa78c4p-34,
  -0x1.1c9a4bb761029p-33, -0x1.22cda8217ba0fp-33, -0x1.05ae2c4050282p-34, -0x1.5ad2f50a526dep-37,
  0x1.ec72539355b2fp-38, 0x1.6f65a9d809502p-38, 0x1.b878a4a2c7658p-40, -0x1.90c6ad46c7637p-43,
  -0x1.5689d4e2dd68ap-43, -0x1.651a8a082e733p-44, 0x1.38ecfe8f8058p-46, -0x1.f2175bf8835cp-48,
  0x1.43e6544103345p-48, -0x1.87a349622896ep-50, 0x1.7cacef428b8d6p-52, -0x1.6b7f7465cb94cp-55},
  {0x1.954c54234efa7p-18, -0x1.7d405a4d0315ap-17, 0x1.fa269c7a67b31p-18, -0x1.a4d15a5aa6ec5p-19,
  0x1.6bfbf67957b87p-20, -0x1.369793f980eap-21, 0x1.9c4b8f891c4abp-23, -0x1.313e91f542a4bp-24,
  0x1.66594b0acb39fp-26, -0x1.7e9e6c46b3107p-28, 0x1.3879a8214400dp-29, -0x1.bb20068dc275p-33,
  0x1.01a4dd389c47p-32, -0x1.59ec9f8a2ec75p-35, -0x1.44af2d1a63b42p-37, -0x1.88d7d301d23fdp-36,
  -0x1.7866d3263a781p-38, -0x1.dc462224d2cacp-40, 0x1.8778c52f2833ap-40, 0x1.1bac4f88ffbe8p-41,
  0x1.84c5009706b2dp-42, -0x1.e9d1a147dca1bp-44, 0x1.d8b0ebdcac7c4p-46, -0x1.d38f3f08fa359p-45,
  0x1.030865d5b9e6bp-45, -0x1.3b399fce46c47p-46, 0x1.8c3d9c6cc909ap-47, -0x1.9bf9c20c21ee4p-48,
  0x1.6acfbfed9b2ddp-49, -0x1.f4a95020c3683p-51, 0x1.d7eb5b8c35a4cp-53, -0x1.c4b7b44d1cf39p-56},
};

// t_j.
SCE_DETAIL_TABLE double single_pole_positions[12] = {
  0x1.b6f52e629f714p-9, 0x1.f6afed0d847f7p-6, 0x1.69a8a54323618p-4, 0x1.7591a4d1d8958p-3,
  0x1.4aec939b7c84cp-2, 0x1.0d312e89d4cdcp-1, 0x1.9fc5f8d34a03ap-1, 0x1.368283b97b1b8p+0,
  0x1.c5897c79424b5p+0, 0x1.46330ec216636p+1, 0x1.d046585fdbafap+1, 0x1.47f2072160669p+2,
};

// [k][j] is the coefficient of a^2k in c_j; error 2^-28.5.
SCE_DETAIL_TABLE double single_pole_residues[6][12] = {
  {0x1.1c37719049c56p-8, 0x1.ab29df9342fedp-6, 0x1.ada88bd6c19a2p-5, 0x1.3aa8776683bc8p-4,
  0x1.78ad5c8e00974p-4, 0x1.7a47490752dc1p-4, 0x1.37d74805b8548p-4, 0x1.92106959abd69p-5,
  0x1.7585d1f671fedp-6, 0x1.bec52a94cdae3p-8, 0x1.1f0cc6e219b24p-10, 0x1.5caf3550321e8p-14},
  {0x1.5b32e0c079b43p-6, 0x1.a9c8d21a584fbp-5, 0x1.5761ba8fd71adp-5, 0x1.2e98f6f977db9p-6,
  -0x1.5909492c2b43bp-7, -0x1.042b37e412c31p-5, -0x1.3baad7fd55b76p-5, -0x1.f317a1e788ecdp-6,
  -0x1.0796fb5c9cfddp-6, -0x1.55f3b67b1afc2p-8, -0x1.d43d045d79e6ep-11, -0x1.227d1f69e3a04p-14},
  {0x1.d717160ffed8fp-6, 0x1.1356d1615a9c7p-6, -0x1.55a2fd17a9be1p-7, -0x1.2bbe5461904f2p-6,
  -0x1.0d45fe5f9f171p-6, -0x1.0547c6f066876p-7, -0x1.fae522f0e756cp-13, 0x1.c384d1312c07dp-9,
  0x1.7decbf2adffdfp-9, 0x1.3c3a85f08a5dfp-10, 0x1.db6a358addd5fp-13, 0x1.63ce701090f32p-16},
  {0x1.1ef09483abd4bp-6, -0x1.276137dc44e9fp-7, -0x1.f766820a25fdcp-8, -0x1.f09549c2749d3p-9,
  0x1.50473e58f2502p-12, 0x1.7f5b0400c3102p-10, 0x1.2ac857ead45ccp-10, 0x1.23b9bff06e0f6p-12,
  -0x1.87a4cc665390ap-14, -0x1.ce22ed13fb2e6p-14, -0x1.8568feb3fe651p-16, -0x1.da98f828e5d08p-19},
  {0x1.456f5b154e32cp-8, -0x1.584576b5f5eddp-8, -0x1.24dc778b81ee5p-11, 0x1.3cfb54c002c48p-12,
  0x1.082924856ec81p-11, 0x1.e74306ff142a5p-14, -0x1.063a9820a898cp-16, -0x1.d1da7a5650dcdp-15,
  -0x1.b1a9ae712db4fp-18, -0x1.bf022a0b21084p-20, 0x1.b0f29a23ebd1ap-19, -0x1.0c84251333bffp-22},
  {0x1.9234acd3a1581p-10, -0x1.4822ca4976f6p-9, 0x1.278d652783b27p-10, -0x1.f10c9b97345bcp-13,
  0x1.2d82f5cf21222p-13, -0x1.5762d902d89b7p-14, 0x1.e37d927a97176p-16, -0x1.6aef2282746dap-16,
  0x1.00e8784a5e957p-16, -0x1.25ce33e187a5cp-17, 0x1.1613ee320e29p-18, -0x1.1aa9bf90db116p-20},
};

}
#undef SCE_DETAIL_TABLE

#if defined(__CUDACC__) && !defined(SCE_DETAIL_DEVICE_COPY)
#define SCE_DETAIL_DEVICE_COPY
#include "poles.hpp"
#undef SCE_DETAIL_DEVICE_COPY
#endif
// clang-format on
#endif
