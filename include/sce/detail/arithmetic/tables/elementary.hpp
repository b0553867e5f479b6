// Written by tools/tables/elementary.py. To change it, edit that and run ./dev tables.
#if !defined(SCE_DETAIL_TABLES_OF_ELEMENTARY) || defined(SCE_DETAIL_DEVICE_COPY)
#define SCE_DETAIL_TABLES_OF_ELEMENTARY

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

// ln 2 in double-double.
SCE_DETAIL_TABLE double ln_two[2] = {
  0x1.62e42fefa39efp-1, 0x1.abc9e3b39803fp-56,
};

// ln 2 again, with a head whose product with a binary exponent is exact.
SCE_DETAIL_TABLE double ln_two_short[3] = {
  0x1.62e42fefa38p-1, 0x1.ef35793c7673p-45, 0x1.f97b57a079a19p-103,
};

// 1 / ln 2.
SCE_DETAIL_TABLE double log2_e[2] = {
  0x1.71547652b82fep+0, 0x1.777d0ffda0d24p-56,
};

// pi / 2.
SCE_DETAIL_TABLE double half_pi[2] = {
  0x1.921fb54442d18p+0, 0x1.1a62633145c07p-54,
};

// 2 / pi.
SCE_DETAIL_TABLE double two_over_pi[2] = {
  0x1.45f306dc9c883p-1, -0x1.6b01ec5417056p-55,
};

#if defined(SCE_DETAIL_TABLES_ARE_LINKED)
inline namespace linked {
alignas(64) SCE_DETAIL_HIDDEN extern const double exp2_steps[128][2];
}
#else
inline namespace SCE_DETAIL_LARGE_TABLES {
// 2^(j / 128) = head (1 + tail).
SCE_DETAIL_LARGE_TABLE double exp2_steps[128][2] = {
  {0x1p+0, 0}, {0x1.0163da9fb3335p+0, 0x1.b3b4f1a88bf6ep-54}, {0x1.02c9a3e778061p+0,
  -0x1.160139cd8dc5dp-56}, {0x1.04315e86e7f85p+0, -0x1.05e7a108766d1p-54}, {0x1.059b0d3158574p+0,
  0x1.cd2523567f613p-55}, {0x1.0706b29ddf6dep+0, -0x1.bce8023f98efap-55}, {0x1.0874518759bc8p+0,
  0x1.0f74e61e6c861p-57}, {0x1.09e3ecac6f383p+0, 0x1.0a3e45b33d399p-54}, {0x1.0b5586cf9890fp+0,
  0x1.79aa65d837b6dp-54}, {0x1.0cc922b7247f7p+0, 0x1.eb51a92fdeffcp-55}, {0x1.0e3ec32d3d1a2p+0,
  0x1.ebe3d702f9cd1p-60}, {0x1.0fb66affed31bp+0, -0x1.a033489906e0bp-57}, {0x1.11301d0125b51p+0,
  -0x1.556522a2fbd0ep-54}, {0x1.12abdc06c31ccp+0, -0x1.080ef8c4eea55p-58}, {0x1.1429aaea92dep+0,
  -0x1.1c923b9d5f416p-54}, {0x1.15a98c8a58e51p+0, 0x1.0d3e3e95c55afp-55}, {0x1.172b83c7d517bp+0,
  -0x1.01b15eaa59348p-55}, {0x1.18af9388c8deap+0, -0x1.f1ff055de323dp-55}, {0x1.1a35beb6fcb75p+0,
  0x1.b898c3f1353bfp-55}, {0x1.1bbe084045cd4p+0, -0x1.6d99c7611eb26p-54}, {0x1.1d4873168b9aap+0,
  0x1.aecf73e3a2f6p-54}, {0x1.1ed5022fcd91dp+0, -0x1.fe782cb86389dp-55}, {0x1.2063b88628cd6p+0,
  0x1.a6f4144a6c38dp-55}, {0x1.21f49917ddc96p+0, 0x1.07a05b0e4047dp-55}, {0x1.2387a6e756238p+0,
  0x1.68efde3a8a894p-54}, {0x1.251ce4fb2a63fp+0, 0x1.75e18f274487dp-55}, {0x1.26b4565e27cddp+0,
  0x1.0472b981fe7f2p-55}, {0x1.284dfe1f56381p+0, -0x1.6b87b3f71085ep-54}, {0x1.29e9df51fdee1p+0,
  0x1.2f7e16d09ab31p-55}, {0x1.2b87fd0dad99p+0, -0x1.d219b1a6fbffap-60}, {0x1.2d285a6e4030bp+0,
  0x1.b3782720c0ab4p-55}, {0x1.2ecafa93e2f56p+0, 0x1.e149289cecb8fp-57}, {0x1.306fe0a31b715p+0,
  0x1.34d754db0abb6p-55}, {0x1.32170fc4cd831p+0, 0x1.64201e2ac744cp-55}, {0x1.33c08b26416ffp+0,
  0x1.fdd395dd3f84ap-55}, {0x1.356c55f929ff1p+0, -0x1.6a3803b8e5b04p-55}, {0x1.371a7373aa9cbp+0,
  -0x1.24aedcc4b5068p-54}, {0x1.38cae6d05d866p+0, -0x1.907f81b512d8ep-54}, {0x1.3a7db34e59ff7p+0,
  -0x1.1d1e83e9436d2p-56}, {0x1.3c32dc313a8e5p+0, -0x1.91919b3ce1b15p-54}, {0x1.3dea64c123422p+0,
  0x1.59f48a72a4c6dp-55}, {0x1.3fa4504ac801cp+0, -0x1.312607a28698ap-54}, {0x1.4160a21f72e2ap+0,
  -0x1.8a78f4817895bp-58}, {0x1.431f5d950a897p+0, -0x1.c2c9b67499a1bp-56}, {0x1.44e086061892dp+0,
  0x1.363ed60c2ac11p-59}, {0x1.46a41ed1d0057p+0, 0x1.666093b0664efp-54}, {0x1.486a2b5c13cdp+0,
  0x1.ecce1daa10379p-57}, {0x1.4a32af0d7d3dep+0, 0x1.3ff8e3f0f123p-54}, {0x1.4bfdad5362a27p+0,
  0x1.690cebb7aafbp-56}, {0x1.4dcb299fddd0dp+0, 0x1.31dbdeb54e077p-54}, {0x1.4f9b2769d2ca7p+0,
  -0x1.f94340071a38ep-55}, {0x1.516daa2cf6642p+0, -0x1.7deccdc93a349p-55}, {0x1.5342b569d4f82p+0,
  -0x1.8dec6bd0f385fp-56}, {0x1.551a4ca5d920fp+0, -0x1.61246ec7b5cf6p-55}, {0x1.56f4736b527dap+0,
  0x1.3350518fdd78ep-54}, {0x1.58d12d497c7fdp+0, 0x1.b98b72f8a9b05p-56}, {0x1.5ab07dd485429p+0,
  0x1.063e1e21c5409p-54}, {0x1.5c9268a5946b7p+0, 0x1.4c7855019c6eap-60}, {0x1.5e76f15ad2148p+0,
  0x1.432e62b64c035p-54}, {0x1.605e1b976dc09p+0, -0x1.ce44a6199769fp-55}, {0x1.6247eb03a5585p+0,
  -0x1.c33c53bef4da8p-55}, {0x1.6434634ccc32p+0, -0x1.45378892be9aep-55}, {0x1.6623882552225p+0,
  -0x1.3cedd78565858p-54}, {0x1.68155d44ca973p+0, 0x1.710aa807e1964p-58}, {0x1.6a09e667f3bcdp+0,
  -0x1.3b3efbf5e2228p-54}, {0x1.6c012750bdabfp+0, -0x1.a12ad8734b982p-57}, {0x1.6dfb23c651a2fp+0,
  -0x1.367efb86da9eep-57}, {0x1.6ff7df9519484p+0, -0x1.0dc3d54e08851p-55}, {0x1.71f75e8ec5f74p+0,
  -0x1.81f647e5a3ecfp-56}, {0x1.73f9a48a58174p+0, -0x1.6ee4ac08b7dbp-55}, {0x1.75feb564267c9p+0,
  -0x1.619321e55e68ap-55}, {0x1.780694fde5d3fp+0, 0x1.09ccb5e09d4d3p-54}, {0x1.7a11473eb0187p+0,
  -0x1.b32dcb94da51dp-56}, {0x1.7c1ed0130c132p+0, 0x1.4ecfd5467c06bp-54}, {0x1.7e2f336cf4e62p+0,
  0x1.5ebe1abd66c55p-57}, {0x1.80427543e1a12p+0, -0x1.8a1c52fb3cf42p-55}, {0x1.82589994cce13p+0,
  -0x1.369b6f13b3734p-54}, {0x1.8471a4623c7adp+0, -0x1.05e843a19ff1ep-55}, {0x1.868d99b4492edp+0,
  -0x1.4d450d872576ep-54}, {0x1.88ac7d98a6699p+0, 0x1.0ad675b0e8ap-54}, {0x1.8ace5422aa0dbp+0,
  0x1.db72fc1f0eab4p-55}, {0x1.8cf3216b5448cp+0, -0x1.5b6609cc5e7ffp-57}, {0x1.8f1ae99157736p+0,
  0x1.bf68359f35f44p-56}, {0x1.9145b0b91ffc6p+0, -0x1.3091fa71e3d83p-54}, {0x1.93737b0cdc5e5p+0,
  -0x1.da9b88b6c1e29p-58}, {0x1.95a44cbc8520fp+0, -0x1.c23f97c90b959p-57}, {0x1.97d829fde4e5p+0,
  -0x1.2434322f4f9aap-54}, {0x1.9a0f170ca07bap+0, -0x1.5ca6cd7668e4bp-55}, {0x1.9c49182a3f09p+0,
  0x1.1affc2b91ce27p-56}, {0x1.9e86319e32323p+0, 0x1.dd235e10a73bbp-57}, {0x1.a0c667b5de565p+0,
  -0x1.7c50422622263p-55}, {0x1.a309bec4a2d33p+0, 0x1.b1c86e3e231d5p-55}, {0x1.a5503b23e255dp+0,
  -0x1.1bbd1d3bcbb15p-54}, {0x1.a799e1330b358p+0, 0x1.0cc319cee31d2p-54}, {0x1.a9e6b5579fdbfp+0,
  0x1.469846e735ab3p-55}, {0x1.ac36bbfd3f37ap+0, -0x1.2dfcd978e9db4p-55}, {0x1.ae89f995ad3adp+0,
  0x1.c1a7792cb3387p-55}, {0x1.b0e07298db666p+0, -0x1.07b8f4ad1d9fap-54}, {0x1.b33a2b84f15fbp+0,
  -0x1.5c3d956dcaebap-58}, {0x1.b59728de5593ap+0, -0x1.0a40e3da6f64p-54}, {0x1.b7f76f2fb5e47p+0,
  -0x1.8d6f438ad9334p-57}, {0x1.ba5b030a1064ap+0, -0x1.1eee26b588a35p-54}, {0x1.bcc1e904bc1d2p+0,
  0x1.4ffd70a5fddcdp-56}, {0x1.bf2c25bd71e09p+0, -0x1.1bdfbfa9298acp-54}, {0x1.c199bdd85529cp+0,
  0x1.36eae30af0cb3p-56}, {0x1.c40ab5fffd07ap+0, 0x1.ee3325c9ffd94p-55}, {0x1.c67f12e57d14bp+0,
  0x1.4e08fd10959acp-55}, {0x1.c8f6d9406e7b5p+0, 0x1.3cdaf384e1a67p-57}, {0x1.cb720dcef9069p+0,
  0x1.76b2c6c921968p-57}, {0x1.cdf0b555dc3fap+0, -0x1.08a1883ccb5d2p-55}, {0x1.d072d4a07897cp+0,
  -0x1.fad5d3ffffa6fp-55}, {0x1.d2f87080d89f2p+0, -0x1.00dae3875a949p-54}, {0x1.d5818dcfba487p+0,
  0x1.4a385a63d07a7p-56}, {0x1.d80e316c98398p+0, -0x1.2919e2040220fp-55}, {0x1.da9e603db3285p+0,
  0x1.e5a50d5c192acp-55}, {0x1.dd321f301b46p+0, 0x1.43a59ac016b4bp-55}, {0x1.dfc97337b9b5fp+0,
  -0x1.2d52107b43e1fp-55}, {0x1.e264614f5a129p+0, -0x1.92ab93b470dc9p-55}, {0x1.e502ee78b3ff6p+0,
  0x1.4b604603a88d3p-56}, {0x1.e7a51fbc74c83p+0, 0x1.3c5ec519d7271p-55}, {0x1.ea4afa2a490dap+0,
  -0x1.ff7128fd391fp-55}, {0x1.ecf482d8e67f1p+0, -0x1.dae98e223747dp-55}, {0x1.efa1bee615a27p+0,
  0x1.ec3bc41aa2008p-55}, {0x1.f252b376bba97p+0, 0x1.42b94c3a9eb32p-55}, {0x1.f50765b6e454p+0,
  0x1.a64a931d185eep-55}, {0x1.f7bfdad9cbe14p+0, -0x1.e37bae43be3edp-55}, {0x1.fa7c1819e90d8p+0,
  0x1.7893b4d91cd9dp-56}, {0x1.fd3c22b8f71f1p+0, 0x1.305c14160cc89p-58},
};
}
#endif

// The bits of the head of 2^(j / 8), less j 2^49.
SCE_DETAIL_TABLE std::uint64_t exp2_heads[8] = {
  0x3ff0000000000000, 0x3fef72b83c7d517b, 0x3fef06fe0a31b715, 0x3feebfdad5362a27,
  0x3feea09e667f3bcd, 0x3feeace5422aa0db, 0x3feee89f995ad3ad, 0x3fef5818dcfba487,
};

// The relative tails.
SCE_DETAIL_TABLE double exp2_tails[8] = {
  0, -0x1.01b15eaa59348p-55, 0x1.34d754db0abb6p-55, 0x1.690cebb7aafbp-56, -0x1.3b3efbf5e2228p-54,
  0x1.db72fc1f0eab4p-55, 0x1.c1a7792cb3387p-55, 0x1.4a385a63d07a7p-56,
};

// The upper and lower halves of the heads and the upper halves of the tails.
SCE_DETAIL_TABLE std::uint32_t exp2_halves[3][8] = {
  {1072693248, 1072657080, 1072629502, 1072611290, 1072603294, 1072606437, 1072621727, 1072650264},
  {0, 1014845819, 171030293, 3577096743, 1719614413, 1110089947, 2572866477, 3707479175}, {0,
  3162512149, 1015238005, 1014403278, 3163796463, 1015920431, 1015814775, 1014276997},
};

// (2^r - 1) / r on |r| <= 1/16; error 2^-53.5.
SCE_DETAIL_TABLE double exp2_full[7] = {
  0x1.62e42fefa39efp-1, 0x1.ebfbdff82c6c5p-3, 0x1.c6b08d704a11fp-5, 0x1.3b2ab6f1f191p-7,
  0x1.5d87fe72ac65ep-10, 0x1.430deca12d584p-13, 0x1.ffd1f6633bd3ap-17,
};

#if defined(SCE_DETAIL_TABLES_ARE_LINKED)
inline namespace linked {
alignas(64) SCE_DETAIL_HIDDEN extern const double log_steps[128][4];
}
#else
inline namespace SCE_DETAIL_LARGE_TABLES {
// For m in 1 + [j, j + 1) / 128: an inverse, then -ln of it in three doubles, the first a multiple
// of 2^-42.
SCE_DETAIL_LARGE_TABLE double log_steps[128][4] = {
  {1, 0, 0, 0}, {0x1.fap-1, 0x1.82448a388p-7, 0x1.4554412c584ep-44, -0x1.ecbffa987dd78p-99},
  {0x1.f6p-1, 0x1.432a92598p-6, 0x1.98139928637fep-47, -0x1.925a8d1f276f9p-104}, {0x1.f2p-1,
  0x1.c63d2ec15p-6, -0x1.5439ce030a687p-44, 0x1.09e6386b8e725p-98}, {0x1.eep-1, 0x1.252f32f8dp-5,
  0x1.83e9ae021b67bp-45, -0x1.915ee217c7d24p-99}, {0x1.eap-1, 0x1.67c94f2d48p-5,
  0x1.dac20827cca0cp-44, -0x1.9fc9e836d0efap-99}, {0x1.e8p-1, 0x1.894aa149f8p-5,
  0x1.9a19a8be97661p-44, -0x1.770ceafcb9f94p-98}, {0x1.e4p-1, 0x1.ccb73cddd8p-5,
  0x1.965c36e09f5fep-44, 0x1.02c6b002dac7dp-99}, {0x1.ep-1, 0x1.08598b59e4p-4,
  -0x1.7e5dd7009902cp-46, 0x1.9b96097e362c8p-103}, {0x1.dcp-1, 0x1.2aa04a447p-4,
  0x1.7a48ba8b1cb41p-44, 0x1.c08e2cba8d72bp-98}, {0x1.dap-1, 0x1.3bdf5a7d2p-4,
  -0x1.19bd0ad125895p-44, 0x1.a2fb650568662p-98}, {0x1.d6p-1, 0x1.5e95a4d978p-4,
  0x1.1cb7ce1d17171p-44, 0x1.429fe19b35ad7p-100}, {0x1.d2p-1, 0x1.8197e2f41p-4,
  -0x1.c0fe460d20041p-44, -0x1.2bd7066791ff1p-100}, {0x1.dp-1, 0x1.9335e5d594p-4,
  0x1.3115c3abd47dap-45, -0x1.96d7bb4653e68p-99}, {0x1.ccp-1, 0x1.b6ac88dad4p-4,
  0x1.b1bdff50225c7p-44, -0x1.2cf8ce45914edp-98}, {0x1.c8p-1, 0x1.da72763844p-4,
  0x1.a89401fa71733p-46, 0x1.8beaafb9d7407p-106}, {0x1.c6p-1, 0x1.ec739830ap-4,
  0x1.11fcba80cdd1p-44, -0x1.a7e11980fad2cp-100}, {0x1.c2p-1, 0x1.08598b59e4p-3,
  -0x1.7e5dd7009902cp-45, 0x1.9b96097e362c8p-102}, {0x1.cp-1, 0x1.1178e8227ep-3,
  0x1.1ef78ce2d07f2p-45, -0x1.a42fc38895c05p-100}, {0x1.bcp-1, 0x1.23d712a49cp-3,
  0x1.00d238fd3df5cp-46, 0x1.4b59f9ec8093cp-100}, {0x1.bap-1, 0x1.2d1610c868p-3,
  0x1.39d6ccb81b4a1p-47, -0x1.5f77b7bdb9485p-102}, {0x1.b6p-1, 0x1.3fb45a5992p-3,
  0x1.19713c0cae559p-44, 0x1.f5355181dc751p-98}, {0x1.b4p-1, 0x1.4913d8333cp-3,
  -0x1.53e43558124c4p-44, 0x1.d968236ee8625p-99}, {0x1.bp-1, 0x1.5bf406b544p-3,
  -0x1.27023eb68981cp-46, 0x1.0316d2c2a0e1dp-102}, {0x1.aep-1, 0x1.6574ebe8c2p-3,
  -0x1.98c1d34f0f462p-44, -0x1.bed4161fe2017p-100}, {0x1.aap-1, 0x1.7898d85444p-3,
  0x1.8e67be3dbaf3fp-44, -0x1.bfd2b78edcacfp-99}, {0x1.a8p-1, 0x1.823c16551ap-3,
  0x1.e0ddb9a631e83p-46, 0x1.fa61207ab3db7p-103}, {0x1.a6p-1, 0x1.8beafeb39p-3,
  -0x1.73d54aae92cd1p-47, 0x1.2015f9812ac09p-101}, {0x1.a2p-1, 0x1.9f6c40708ap-3,
  -0x1.337d94bcd3f43p-44, -0x1.810c7d2839b2ap-99}, {0x1.ap-1, 0x1.a93ed3c8aep-3,
  -0x1.8724350562169p-45, 0x1.01b99b9dc622cp-100}, {0x1.9ep-1, 0x1.b31d8575bcp-3,
  0x1.c794e562a63cbp-44, -0x1.29a4116558f22p-98}, {0x1.9ap-1, 0x1.c6ffbc6fp-3,
  0x1.ee138d3a69d43p-44, -0x1.292f0fc636576p-99}, {0x1.98p-1, 0x1.d1037f2656p-3,
  -0x1.84a7e75b6f6e4p-47, 0x1.a21f01fe115ecp-101}, {0x1.96p-1, 0x1.db13db0d48p-3,
  0x1.2806a847527e6p-44, -0x1.3477ce854f635p-98}, {0x1.94p-1, 0x1.e530effe72p-3,
  -0x1.fdbdbb13f7c18p-44, 0x1.820c9492304d3p-98}, {0x1.9p-1, 0x1.f991c6cb3cp-3,
  -0x1.90d04cd7cc834p-44, 0x1.431b60ec89db9p-102}, {0x1.8ep-1, 0x1.01eae5626cp-2,
  0x1.a43dcfade85aep-44, -0x1.970c54175fc8fp-98}, {0x1.8cp-1, 0x1.07138604d6p-2,
  -0x1.e76324e912b17p-44, 0x1.387d0fa14d762p-100}, {0x1.8ap-1, 0x1.0c42d67616p-2,
  0x1.7188b163ceae9p-45, -0x1.c237c38995c01p-99}, {0x1.88p-1, 0x1.1178e8227ep-2,
  0x1.1ef78ce2d07f2p-44, -0x1.a42fc38895c05p-99}, {0x1.84p-1, 0x1.1bf99635a7p-2,
  -0x1.1ac89575c2125p-44, 0x1.bb95eb3884a95p-98}, {0x1.82p-1, 0x1.214456d0ecp-2,
  -0x1.caf0428b728a3p-44, 0x1.827221dc98495p-99}, {0x1.8p-1, 0x1.269621134ep-2,
  -0x1.1b61f10522625p-44, 0x1.55385461e921cp-103}, {0x1.7ep-1, 0x1.2bef07cdc9p-2,
  0x1.a9cfa4a5004f4p-45, -0x1.0f9cced35361p-101}, {0x1.7cp-1, 0x1.314f1e1d36p-2,
  -0x1.8e27ad3213cb8p-45, -0x1.ee3e1f1ade78dp-99}, {0x1.7ap-1, 0x1.36b6776be1p-2,
  0x1.16ecdb0f177c8p-46, -0x1.636a0ed7ed87ep-100}, {0x1.78p-1, 0x1.3c25277333p-2,
  0x1.83b54b606bd5cp-46, 0x1.39d42af7ac0c1p-100}, {0x1.76p-1, 0x1.419b423d5fp-2,
  -0x1.ce379226de3ecp-44, -0x1.8dce49041484cp-98}, {0x1.74p-1, 0x1.4718dc271cp-2,
  0x1.06c18fb4c14c5p-44, 0x1.bbbafe64d0cdep-98}, {0x1.72p-1, 0x1.4c9e09e173p-2,
  -0x1.e20891b0ad8a4p-45, 0x1.68ae10f7dc452p-100}, {0x1.7p-1, 0x1.522ae0738ap-2,
  0x1.ebe708164c759p-45, 0x1.a1a888231891bp-99}, {0x1.6ep-1, 0x1.57bf753c8dp-2,
  0x1.fadedee5d40efp-46, -0x1.b18ca166aac0bp-100}, {0x1.6cp-1, 0x1.5d5bddf596p-2,
  -0x1.a0b2a08a465dcp-47, -0x1.44ec4fd59f3b2p-101}, {0x1.6ap-1, 0x1.630030b3abp-2,
  -0x1.db623e731aep-45, -0x1.9ae18cad111a1p-103}, {0x1.68p-1, 0x1.68ac83e9c7p-2,
  -0x1.7af966c548a3p-44, 0x1.78672ef00fa72p-102}, {0x1.66p-1, 0x1.6e60ee6af2p-2,
  -0x1.a37a6a0f7749ep-44, -0x1.73282925dd03cp-98}, {0x1.64p-1, 0x1.741d876c68p-2,
  -0x1.13a7b5b11cfa7p-44, 0x1.60b34c155c325p-98}, {0x1.62p-1, 0x1.79e26687dp-2,
  -0x1.309c168817444p-44, 0x1.bb3afebdb5b79p-101}, {0x1.6p-1, 0x1.7fafa3bd81p-2,
  0x1.46fb79bf6d4cbp-44, 0x1.225e657ce261ep-100}, {0x1.5ep-1, 0x1.85855776ddp-2,
  -0x1.015486666443bp-44, -0x1.5368eb4d73497p-100}, {0x1.5cp-1, 0x1.8b639a88b3p-2,
  -0x1.05ae1e5e7047p-45, -0x1.8184360035546p-99}, {0x1.5ap-1, 0x1.914a8635bfp-2,
  0x1.a2652b44673e1p-44, -0x1.62872f969de6ap-99}, {0x1.58p-1, 0x1.973a343135p-2,
  0x1.ab73b16bf4984p-44, -0x1.c79fccc36ba2dp-100}, {0x1.56p-1, 0x1.9d32bea15fp-2,
  -0x1.6279e10d0c0bp-45, -0x1.e794a55a6dbf6p-99}, {0x1.54p-1, 0x1.a33440225p-2,
  -0x1.61cdd40314305p-44, -0x1.c46719fd66e7dp-98}, {0x1.52p-1, 0x1.a93ed3c8aep-2,
  -0x1.8724350562169p-44, 0x1.01b99b9dc622cp-99}, {0x1.5p-1, 0x1.af5295248dp-2,
  -0x1.17cc552774458p-45, -0x1.7988b8fc589c1p-100}, {0x1.5p-1, 0x1.af5295248dp-2,
  -0x1.17cc552774458p-45, -0x1.7988b8fc589c1p-100}, {0x1.4ep-1, 0x1.b56fa04463p-2,
  -0x1.bdab6b49ef99bp-44, 0x1.bbf8ab12db3d4p-99}, {0x1.4cp-1, 0x1.bb9611b80ep-2,
  0x1.7d85bf40a666dp-45, -0x1.e1ef5ef4fa136p-99}, {0x1.4ap-1, 0x1.c1c60693fap-2,
  0x1.cec807fe8e18p-45, 0x1.55d126aca9277p-100}, {0x1.48p-1, 0x1.c7ff9c7455p-2,
  0x1.324911f56db29p-44, -0x1.2d94eb17fb281p-99}, {0x1.46p-1, 0x1.ce42f18064p-2,
  0x1.d0d0798270b2ap-44, -0x1.8e2668cc82c87p-101}, {0x1.46p-1, 0x1.ce42f18064p-2,
  0x1.d0d0798270b2ap-44, -0x1.8e2668cc82c87p-101}, {0x1.44p-1, 0x1.d490246dfp-2,
  -0x1.652280b2c4c2cp-44, 0x1.adb2fcf39572bp-102}, {0x1.42p-1, 0x1.dae75484c9p-2,
  0x1.856f4a7c8e7a6p-44, -0x1.9837acd099274p-98}, {0x1.4p-1, 0x1.e148a1a272p-2,
  0x1.b36537e3375b2p-44, 0x1.1fec865e63563p-102}, {0x1.3ep-1, 0x1.e7b42c3ddbp-2,
  -0x1.465505372bd08p-45, -0x1.cb0668b236303p-99}, {0x1.3ep-1, 0x1.e7b42c3ddbp-2,
  -0x1.465505372bd08p-45, -0x1.cb0668b236303p-99}, {0x1.3cp-1, 0x1.ee2a156b41p-2,
  0x1.f27f45a470251p-45, -0x1.5f8a0b828c576p-100}, {0x1.3ap-1, 0x1.f4aa7ee032p-2,
  -0x1.b4c86a43fad5dp-44, -0x1.792ac8c513cccp-99}, {0x1.38p-1, 0x1.fb358af7a5p-2,
  -0x1.def40b87d36d9p-44, -0x1.b4e7d6757f2e4p-98}, {0x1.38p-1, 0x1.fb358af7a5p-2,
  -0x1.def40b87d36d9p-44, -0x1.b4e7d6757f2e4p-98}, {0x1.36p-1, 0x1.00e5ae5b208p-1,
  -0x1.53ba3b1727b1cp-47, -0x1.e77fdec2c22e7p-101}, {0x1.34p-1, 0x1.04360be76p-1,
  0x1.d6774030d58c4p-44, -0x1.03a2bc1766bcdp-101}, {0x1.32p-1, 0x1.078bf0533c8p-1,
  -0x1.4bf6edf090501p-44, -0x1.c1125d1d2e8b2p-98}, {0x1.32p-1, 0x1.078bf0533c8p-1,
  -0x1.4bf6edf090501p-44, -0x1.c1125d1d2e8b2p-98}, {0x1.3p-1, 0x1.0ae76e2d058p-1,
  -0x1.82de51de06076p-44, -0x1.f2a3fa6ca3498p-99}, {0x1.2ep-1, 0x1.0e4898611dp-1,
  -0x1.8f599fe1ffa3p-44, 0x1.b6fea3dea0af6p-98}, {0x1.2ep-1, 0x1.0e4898611dp-1,
  -0x1.8f599fe1ffa3p-44, 0x1.b6fea3dea0af6p-98}, {0x1.2cp-1, 0x1.11af823c758p-1,
  0x1.53cdc223111a7p-44, 0x1.edb78b1d7e6c7p-102}, {0x1.2ap-1, 0x1.151c3f6f298p-1,
  -0x1.edd97a293ae49p-45, 0x1.0b9e416a6e634p-99}, {0x1.2ap-1, 0x1.151c3f6f298p-1,
  -0x1.edd97a293ae49p-45, 0x1.0b9e416a6e634p-99}, {0x1.28p-1, 0x1.188ee40f24p-1,
  -0x1.accec41d52e6cp-44, 0x1.5fe25a5452a3cp-100}, {0x1.26p-1, 0x1.1c07849ae6p-1,
  0x1.cacdeed70e667p-51, 0x1.23c1bd88d1cc9p-107}, {0x1.26p-1, 0x1.1c07849ae6p-1,
  0x1.cacdeed70e667p-51, 0x1.23c1bd88d1cc9p-107}, {0x1.24p-1, 0x1.1f8635fc618p-1,
  -0x1.a7242c9fe81d3p-45, -0x1.6a25990bc1ba6p-104}, {0x1.22p-1, 0x1.230b0d8becp-1,
  -0x1.b40fe646de661p-44, -0x1.72da2a7a877bcp-99}, {0x1.22p-1, 0x1.230b0d8becp-1,
  -0x1.b40fe646de661p-44, -0x1.72da2a7a877bcp-99}, {0x1.2p-1, 0x1.269621134d8p-1,
  0x1.c93c1df5bb3b6p-44, 0x1.55385461e921cp-102}, {0x1.1ep-1, 0x1.2a2786d0ecp-1,
  0x1.06d2be797882dp-45, 0x1.120c008d54425p-99}, {0x1.1ep-1, 0x1.2a2786d0ecp-1,
  0x1.06d2be797882dp-45, 0x1.120c008d54425p-99}, {0x1.1cp-1, 0x1.2dbf557b0ep-1,
  -0x1.7a6e507b9dc11p-46, 0x1.29c5e294316c2p-101}, {0x1.1cp-1, 0x1.2dbf557b0ep-1,
  -0x1.7a6e507b9dc11p-46, 0x1.29c5e294316c2p-101}, {0x1.1ap-1, 0x1.315da443408p-1,
  -0x1.74e93c5a0ed9cp-45, 0x1.647b3583e9305p-100}, {0x1.18p-1, 0x1.35028ad9d9p-1,
  -0x1.bd1f01ab60655p-44, -0x1.5c34a1f0fceacp-100}, {0x1.18p-1, 0x1.35028ad9d9p-1,
  -0x1.bd1f01ab60655p-44, -0x1.5c34a1f0fceacp-100}, {0x1.16p-1, 0x1.38ae2171978p-1,
  -0x1.18b7abb5569a4p-45, -0x1.5cf30ce446a4fp-99}, {0x1.16p-1, 0x1.38ae2171978p-1,
  -0x1.18b7abb5569a4p-45, -0x1.5cf30ce446a4fp-99}, {0x1.14p-1, 0x1.3c6080c36cp-1,
  -0x1.2b7367cfe13c2p-47, -0x1.240fca5b2370ep-101}, {0x1.12p-1, 0x1.4019c2125c8p-1,
  0x1.498c367879c5ap-44, 0x1.8668920ce651fp-99}, {0x1.12p-1, 0x1.4019c2125c8p-1,
  0x1.498c367879c5ap-44, 0x1.8668920ce651fp-99}, {0x1.1p-1, 0x1.43d9ff2f92p-1,
  0x1.e267b0b7efae1p-44, -0x1.c69a07a649503p-98}, {0x1.1p-1, 0x1.43d9ff2f92p-1,
  0x1.e267b0b7efae1p-44, -0x1.c69a07a649503p-98}, {0x1.0ep-1, 0x1.47a1527e8ap-1,
  0x1.69a4a83594fabp-44, 0x1.1181ac90821cp-101}, {0x1.0ep-1, 0x1.47a1527e8ap-1,
  0x1.69a4a83594fabp-44, 0x1.1181ac90821cp-101}, {0x1.0cp-1, 0x1.4b6fd6f971p-1,
  -0x1.f047750959d5fp-44, -0x1.09c8fc6ad81dfp-99}, {0x1.0ap-1, 0x1.4f45a835a5p-1,
  -0x1.e6c516d93b8fbp-45, 0x1.3b4423cf11d65p-99}, {0x1.0ap-1, 0x1.4f45a835a5p-1,
  -0x1.e6c516d93b8fbp-45, 0x1.3b4423cf11d65p-99}, {0x1.08p-1, 0x1.5322e268678p-1,
  0x1.5ccc45d257531p-47, -0x1.65f51fedc0f3cp-101}, {0x1.08p-1, 0x1.5322e268678p-1,
  0x1.5ccc45d257531p-47, -0x1.65f51fedc0f3cp-101}, {0x1.06p-1, 0x1.5707a26bb9p-1,
  -0x1.cccfe80199f84p-44, -0x1.5bf443104b432p-98}, {0x1.06p-1, 0x1.5707a26bb9p-1,
  -0x1.cccfe80199f84p-44, -0x1.5bf443104b432p-98}, {0x1.04p-1, 0x1.5af405c3648p-1,
  0x1.dfa63ac10c9fbp-45, 0x1.49b4bd355ef85p-100}, {0x1.04p-1, 0x1.5af405c3648p-1,
  0x1.dfa63ac10c9fbp-45, 0x1.49b4bd355ef85p-100}, {0x1.02p-1, 0x1.5ee82aa2418p-1,
  0x1.202380cda46bep-45, -0x1.9cf8c2372e7e9p-100}, {0x1.02p-1, 0x1.5ee82aa2418p-1,
  0x1.202380cda46bep-45, -0x1.9cf8c2372e7e9p-100}, {0x1p-1, 0x1.62e42fefa38p-1,
  0x1.ef35793c7673p-45, 0x1.f97b57a079a19p-103},
};
}
#endif

// 1 / (2 k + 3).
SCE_DETAIL_TABLE double odd_reciprocals[8][2] = {
  {0x1.5555555555555p-2, 0x1.5555555555555p-56}, {0x1.999999999999ap-3, -0x1.999999999999ap-57},
  {0x1.2492492492492p-3, 0x1.2492492492492p-57}, {0x1.c71c71c71c71cp-4, 0x1.c71c71c71c71cp-58},
  {0x1.745d1745d1746p-4, -0x1.745d1745d1746p-59}, {0x1.3b13b13b13b14p-4, -0x1.3b13b13b13b14p-58},
  {0x1.1111111111111p-4, 0x1.1111111111111p-60}, {0x1.e1e1e1e1e1e1ep-5, 0x1.e1e1e1e1e1e1ep-61},
};

#if defined(SCE_DETAIL_TABLES_ARE_LINKED)
inline namespace linked {
alignas(64) SCE_DETAIL_HIDDEN extern const double atan_steps[65][2];
}
#else
inline namespace SCE_DETAIL_LARGE_TABLES {
// atan(j / 64).
SCE_DETAIL_LARGE_TABLE double atan_steps[65][2] = {
  {0, 0}, {0x1.fff555bbb729bp-7, -0x1.220c39d4dff5p-61}, {0x1.ffd55bba97625p-6,
  -0x1.5ec431444912cp-60}, {0x1.7fb818430da2ap-5, -0x1.86ef8f794f105p-63}, {0x1.ff55bb72cfdeap-5,
  -0x1.c934d86d23f1dp-60}, {0x1.3f59f0e7c559dp-4, 0x1.ac4ce285df847p-58}, {0x1.7ee182602f10fp-4,
  -0x1.cfb654c0c3d98p-58}, {0x1.be39ebe6f07c3p-4, 0x1.f7b8f29a05987p-58}, {0x1.fd5ba9aac2f6ep-4,
  -0x1.cd37686760c17p-59}, {0x1.1e1fafb043727p-3, -0x1.b485914dacf8cp-59}, {0x1.3d6eee8c6626cp-3,
  0x1.61a3b0ce9281bp-57}, {0x1.5c9811e3ec26ap-3, -0x1.054ab2c010f3dp-58}, {0x1.7b97b4bce5b02p-3,
  0x1.347b0b4f881cap-58}, {0x1.9a6a8e96c8626p-3, 0x1.cf601e7b4348ep-59}, {0x1.b90d7529260a2p-3,
  0x1.17b10d2e0e5abp-61}, {0x1.d77d5df205736p-3, 0x1.c648d1534597ep-57}, {0x1.f5b75f92c80ddp-3,
  0x1.8ab6e3cf7afbdp-57}, {0x1.09dc597d86362p-2, 0x1.62e47390cb865p-56}, {0x1.18bf5a30bf178p-2,
  0x1.30ca4748b1bf9p-57}, {0x1.278372057ef46p-2, -0x1.077cdd36dfc81p-56}, {0x1.362773707ebccp-2,
  -0x1.963a544b672d8p-57}, {0x1.44aa436c2af0ap-2, -0x1.5d5e43c55b3bap-56}, {0x1.530ad9951cd4ap-2,
  -0x1.2566480884082p-57}, {0x1.614840309cfe2p-2, -0x1.a725715711fp-56}, {0x1.6f61941e4def1p-2,
  -0x1.c63aae6f6e918p-56}, {0x1.7d5604b63b3f7p-2, 0x1.69c885c2b249ap-56}, {0x1.8b24d394a1b25p-2,
  0x1.b6d0ba3748fa8p-56}, {0x1.98cd5454d6b18p-2, 0x1.9e6c988fd0a77p-56}, {0x1.a64eec3cc23fdp-2,
  -0x1.24dec1b50b7ffp-56}, {0x1.b3a911da65c6cp-2, 0x1.ae187b1ca504p-56}, {0x1.c0db4c94ec9fp-2,
  -0x1.cc1ce70934c34p-56}, {0x1.cde53432c1351p-2, -0x1.a2cfa4418f1adp-56}, {0x1.dac670561bb4fp-2,
  0x1.a2b7f222f65e2p-56}, {0x1.e77eb7f175a34p-2, 0x1.0e53dc1bf3435p-56}, {0x1.f40dd0b541418p-2,
  -0x1.a3992dc382a23p-57}, {0x1.0039c73c1a40cp-1, -0x1.b32c949c9d593p-55}, {0x1.0657e94db30dp-1,
  -0x1.d5b495f6349e6p-56}, {0x1.0c6145b5b43dap-1, 0x1.974fa13b5404fp-58}, {0x1.1255d9bfbd2a9p-1,
  -0x1.2bdaee1c0ee35p-58}, {0x1.1835a88be7c13p-1, 0x1.c621cec00c301p-55}, {0x1.1e00babdefeb4p-1,
  -0x1.928df287a668fp-58}, {0x1.23b71e2cc9e6ap-1, 0x1.c421c9f38224ep-57}, {0x1.2958e59308e31p-1,
  -0x1.09e73b0c6c087p-56}, {0x1.2ee628406cbcap-1, 0x1.c5d5e9ff0cf8dp-55}, {0x1.345f01cce37bbp-1,
  0x1.1021137c71102p-55}, {0x1.39c391cd4171ap-1, -0x1.2304331d8bf46p-55}, {0x1.3f13fb89e96f4p-1,
  0x1.ecf8b492644fp-56}, {0x1.445065b795b56p-1, -0x1.f76d0163f79c8p-56}, {0x1.4978fa3269ee1p-1,
  0x1.2419a87f2a458p-56}, {0x1.4e8de5bb6ec04p-1, 0x1.4a33dbeb3796cp-55}, {0x1.538f57b89061fp-1,
  -0x1.1bb74abda520cp-55}, {0x1.587d81f732fbbp-1, -0x1.5e5c9d8c5a95p-56}, {0x1.5d58987169b18p-1,
  0x1.0028e4bc5e7cap-57}, {0x1.6220d115d7b8ep-1, -0x1.2b785350ee8c1p-57}, {0x1.66d663923e087p-1,
  -0x1.6ea6febe8bbbap-56}, {0x1.6b798920b3d99p-1, -0x1.a80386188c50ep-55}, {0x1.700a7c5784634p-1,
  -0x1.8c34d25aadef6p-56}, {0x1.748978fba8e0fp-1, 0x1.7b2a6165884a1p-59}, {0x1.78f6bbd5d315ep-1,
  0x1.406a08980374p-55}, {0x1.7d528289fa093p-1, 0x1.560821e2f3aa9p-55}, {0x1.819d0b7158a4dp-1,
  -0x1.bf76229d3b917p-56}, {0x1.85d69576cc2c5p-1, 0x1.6b66e7fc8b8c3p-57}, {0x1.89ff5ff57f1f8p-1,
  -0x1.55b9a5e177a1bp-55}, {0x1.8e17aa99cc05ep-1, -0x1.ec182ab042f61p-56}, {0x1.921fb54442d18p-1,
  0x1.1a62633145c07p-55},
};
}
#endif

#if defined(SCE_DETAIL_TABLES_ARE_LINKED)
inline namespace linked {
alignas(64) SCE_DETAIL_HIDDEN extern const double cos_steps[128][2];
}
#else
inline namespace SCE_DETAIL_LARGE_TABLES {
// cos(pi j / 64) in double-double.
SCE_DETAIL_LARGE_TABLE double cos_steps[128][2] = {
  {0x1p+0, 0}, {0x1.ff621e3796d7ep-1, -0x1.c57bc2e24aa15p-57}, {0x1.fd88da3d12526p-1,
  -0x1.87df6378811c7p-55}, {0x1.fa7557f08a517p-1, -0x1.7a0a8ca13571fp-55}, {0x1.f6297cff75cbp-1,
  0x1.562172a361fd3p-56}, {0x1.f0a7efb9230d7p-1, 0x1.52c7adc6b4989p-56}, {0x1.e9f4156c62ddap-1,
  0x1.760b1e2e3f81ep-55}, {0x1.e212104f686e5p-1, -0x1.014c76c126527p-55}, {0x1.d906bcf328d46p-1,
  0x1.457e610231ac2p-56}, {0x1.ced7af43cc773p-1, -0x1.e7b6bb5ab58aep-58}, {0x1.c38b2f180bdb1p-1,
  -0x1.6e0b1757c8d07p-56}, {0x1.b728345196e3ep-1, -0x1.bc69f324e6d61p-55}, {0x1.a9b66290ea1a3p-1,
  0x1.9f630e8b6dac8p-60}, {0x1.9b3e047f38741p-1, -0x1.30ee286712474p-55}, {0x1.8bc806b151741p-1,
  -0x1.2c5e12ed1336dp-55}, {0x1.7b5df226aafafp-1, -0x1.0f537acdf0ad7p-56}, {0x1.6a09e667f3bcdp-1,
  -0x1.bdd3413b26456p-55}, {0x1.57d69348cecap-1, -0x1.75720992bfbb2p-55}, {0x1.44cf325091dd6p-1,
  0x1.8076a2cfdc6b3p-57}, {0x1.30ff7fce17035p-1, -0x1.efcc626f74a6fp-57}, {0x1.1c73b39ae68c8p-1,
  0x1.b25dd267f66p-55}, {0x1.073879922ffeep-1, -0x1.a5a014347406cp-55}, {0x1.e2b5d3806f63bp-2,
  0x1.e0d891d3c6841p-58}, {0x1.b5d1009e15ccp-2, 0x1.5b362cb974183p-57}, {0x1.87de2a6aea963p-2,
  -0x1.72cedd3d5a61p-57}, {0x1.58f9a75ab1fddp-2, -0x1.efdc0d58cf62p-62}, {0x1.294062ed59f06p-2,
  -0x1.5d28da2c4612dp-56}, {0x1.f19f97b215f1bp-3, -0x1.42deef11da2c4p-57}, {0x1.8f8b83c69a60bp-3,
  -0x1.26d19b9ff8d82p-57}, {0x1.2c8106e8e613ap-3, 0x1.13000a89a11ep-58}, {0x1.917a6bc29b42cp-4,
  -0x1.e2718d26ed688p-60}, {0x1.91f65f10dd814p-5, -0x1.912bd0d569a9p-61}, {0, 0},
  {-0x1.91f65f10dd814p-5, 0x1.912bd0d569a9p-61}, {-0x1.917a6bc29b42cp-4, 0x1.e2718d26ed688p-60},
  {-0x1.2c8106e8e613ap-3, -0x1.13000a89a11ep-58}, {-0x1.8f8b83c69a60bp-3, 0x1.26d19b9ff8d82p-57},
  {-0x1.f19f97b215f1bp-3, 0x1.42deef11da2c4p-57}, {-0x1.294062ed59f06p-2, 0x1.5d28da2c4612dp-56},
  {-0x1.58f9a75ab1fddp-2, 0x1.efdc0d58cf62p-62}, {-0x1.87de2a6aea963p-2, 0x1.72cedd3d5a61p-57},
  {-0x1.b5d1009e15ccp-2, -0x1.5b362cb974183p-57}, {-0x1.e2b5d3806f63bp-2, -0x1.e0d891d3c6841p-58},
  {-0x1.073879922ffeep-1, 0x1.a5a014347406cp-55}, {-0x1.1c73b39ae68c8p-1, -0x1.b25dd267f66p-55},
  {-0x1.30ff7fce17035p-1, 0x1.efcc626f74a6fp-57}, {-0x1.44cf325091dd6p-1, -0x1.8076a2cfdc6b3p-57},
  {-0x1.57d69348cecap-1, 0x1.75720992bfbb2p-55}, {-0x1.6a09e667f3bcdp-1, 0x1.bdd3413b26456p-55},
  {-0x1.7b5df226aafafp-1, 0x1.0f537acdf0ad7p-56}, {-0x1.8bc806b151741p-1, 0x1.2c5e12ed1336dp-55},
  {-0x1.9b3e047f38741p-1, 0x1.30ee286712474p-55}, {-0x1.a9b66290ea1a3p-1, -0x1.9f630e8b6dac8p-60},
  {-0x1.b728345196e3ep-1, 0x1.bc69f324e6d61p-55}, {-0x1.c38b2f180bdb1p-1, 0x1.6e0b1757c8d07p-56},
  {-0x1.ced7af43cc773p-1, 0x1.e7b6bb5ab58aep-58}, {-0x1.d906bcf328d46p-1, -0x1.457e610231ac2p-56},
  {-0x1.e212104f686e5p-1, 0x1.014c76c126527p-55}, {-0x1.e9f4156c62ddap-1, -0x1.760b1e2e3f81ep-55},
  {-0x1.f0a7efb9230d7p-1, -0x1.52c7adc6b4989p-56}, {-0x1.f6297cff75cbp-1, -0x1.562172a361fd3p-56},
  {-0x1.fa7557f08a517p-1, 0x1.7a0a8ca13571fp-55}, {-0x1.fd88da3d12526p-1, 0x1.87df6378811c7p-55},
  {-0x1.ff621e3796d7ep-1, 0x1.c57bc2e24aa15p-57}, {-0x1p+0, 0}, {-0x1.ff621e3796d7ep-1,
  0x1.c57bc2e24aa15p-57}, {-0x1.fd88da3d12526p-1, 0x1.87df6378811c7p-55}, {-0x1.fa7557f08a517p-1,
  0x1.7a0a8ca13571fp-55}, {-0x1.f6297cff75cbp-1, -0x1.562172a361fd3p-56}, {-0x1.f0a7efb9230d7p-1,
  -0x1.52c7adc6b4989p-56}, {-0x1.e9f4156c62ddap-1, -0x1.760b1e2e3f81ep-55}, {-0x1.e212104f686e5p-1,
  0x1.014c76c126527p-55}, {-0x1.d906bcf328d46p-1, -0x1.457e610231ac2p-56}, {-0x1.ced7af43cc773p-1,
  0x1.e7b6bb5ab58aep-58}, {-0x1.c38b2f180bdb1p-1, 0x1.6e0b1757c8d07p-56}, {-0x1.b728345196e3ep-1,
  0x1.bc69f324e6d61p-55}, {-0x1.a9b66290ea1a3p-1, -0x1.9f630e8b6dac8p-60}, {-0x1.9b3e047f38741p-1,
  0x1.30ee286712474p-55}, {-0x1.8bc806b151741p-1, 0x1.2c5e12ed1336dp-55}, {-0x1.7b5df226aafafp-1,
  0x1.0f537acdf0ad7p-56}, {-0x1.6a09e667f3bcdp-1, 0x1.bdd3413b26456p-55}, {-0x1.57d69348cecap-1,
  0x1.75720992bfbb2p-55}, {-0x1.44cf325091dd6p-1, -0x1.8076a2cfdc6b3p-57}, {-0x1.30ff7fce17035p-1,
  0x1.efcc626f74a6fp-57}, {-0x1.1c73b39ae68c8p-1, -0x1.b25dd267f66p-55}, {-0x1.073879922ffeep-1,
  0x1.a5a014347406cp-55}, {-0x1.e2b5d3806f63bp-2, -0x1.e0d891d3c6841p-58}, {-0x1.b5d1009e15ccp-2,
  -0x1.5b362cb974183p-57}, {-0x1.87de2a6aea963p-2, 0x1.72cedd3d5a61p-57}, {-0x1.58f9a75ab1fddp-2,
  0x1.efdc0d58cf62p-62}, {-0x1.294062ed59f06p-2, 0x1.5d28da2c4612dp-56}, {-0x1.f19f97b215f1bp-3,
  0x1.42deef11da2c4p-57}, {-0x1.8f8b83c69a60bp-3, 0x1.26d19b9ff8d82p-57}, {-0x1.2c8106e8e613ap-3,
  -0x1.13000a89a11ep-58}, {-0x1.917a6bc29b42cp-4, 0x1.e2718d26ed688p-60}, {-0x1.91f65f10dd814p-5,
  0x1.912bd0d569a9p-61}, {0, 0}, {0x1.91f65f10dd814p-5, -0x1.912bd0d569a9p-61},
  {0x1.917a6bc29b42cp-4, -0x1.e2718d26ed688p-60}, {0x1.2c8106e8e613ap-3, 0x1.13000a89a11ep-58},
  {0x1.8f8b83c69a60bp-3, -0x1.26d19b9ff8d82p-57}, {0x1.f19f97b215f1bp-3, -0x1.42deef11da2c4p-57},
  {0x1.294062ed59f06p-2, -0x1.5d28da2c4612dp-56}, {0x1.58f9a75ab1fddp-2, -0x1.efdc0d58cf62p-62},
  {0x1.87de2a6aea963p-2, -0x1.72cedd3d5a61p-57}, {0x1.b5d1009e15ccp-2, 0x1.5b362cb974183p-57},
  {0x1.e2b5d3806f63bp-2, 0x1.e0d891d3c6841p-58}, {0x1.073879922ffeep-1, -0x1.a5a014347406cp-55},
  {0x1.1c73b39ae68c8p-1, 0x1.b25dd267f66p-55}, {0x1.30ff7fce17035p-1, -0x1.efcc626f74a6fp-57},
  {0x1.44cf325091dd6p-1, 0x1.8076a2cfdc6b3p-57}, {0x1.57d69348cecap-1, -0x1.75720992bfbb2p-55},
  {0x1.6a09e667f3bcdp-1, -0x1.bdd3413b26456p-55}, {0x1.7b5df226aafafp-1, -0x1.0f537acdf0ad7p-56},
  {0x1.8bc806b151741p-1, -0x1.2c5e12ed1336dp-55}, {0x1.9b3e047f38741p-1, -0x1.30ee286712474p-55},
  {0x1.a9b66290ea1a3p-1, 0x1.9f630e8b6dac8p-60}, {0x1.b728345196e3ep-1, -0x1.bc69f324e6d61p-55},
  {0x1.c38b2f180bdb1p-1, -0x1.6e0b1757c8d07p-56}, {0x1.ced7af43cc773p-1, -0x1.e7b6bb5ab58aep-58},
  {0x1.d906bcf328d46p-1, 0x1.457e610231ac2p-56}, {0x1.e212104f686e5p-1, -0x1.014c76c126527p-55},
  {0x1.e9f4156c62ddap-1, 0x1.760b1e2e3f81ep-55}, {0x1.f0a7efb9230d7p-1, 0x1.52c7adc6b4989p-56},
  {0x1.f6297cff75cbp-1, 0x1.562172a361fd3p-56}, {0x1.fa7557f08a517p-1, -0x1.7a0a8ca13571fp-55},
  {0x1.fd88da3d12526p-1, -0x1.87df6378811c7p-55}, {0x1.ff621e3796d7ep-1, -0x1.c57bc2e24aa15p-57},
};
}
#endif

}
#undef SCE_DETAIL_TABLE

#if defined(__CUDACC__) && !defined(SCE_DETAIL_DEVICE_COPY)
#define SCE_DETAIL_DEVICE_COPY
#include "elementary.hpp"
#undef SCE_DETAIL_DEVICE_COPY
#endif
// clang-format on
#endif
