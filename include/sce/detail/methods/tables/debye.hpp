// Written by tools/tables/debye.py. To change it, edit that and run ./dev tables.
#if !defined(SCE_DETAIL_TABLES_OF_DEBYE) || defined(SCE_DETAIL_DEVICE_COPY)
#define SCE_DETAIL_TABLES_OF_DEBYE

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

// [j][k - 1] is the coefficient of q^j in P_k(q).
SCE_DETAIL_TABLE double debye_coefficients[17][16] = {
  {0x1p-3, 0x1.2p-4, 0x1.2cp-4, 0x1.cb6p-4, 0x1.d11ep-3, 0x1.251ee8p-1, 0x1.ba4c598p+0,
  0x1.84bd1aa98p+2, 0x1.8616a64f6cp+4, 0x1.b8118d37ff7p+6, 0x1.13aafea4e5774p+9,
  0x1.7bc2e57729724p+11, 0x1.1d47059b0d98ap+14, 0x1.d0366d1f2a1fcp+16, 0x1.96ab69ba805e8p+19,
  0x1.7da65df946f8bp+22}, {-0x1.aaaaaaaaaaaabp-3, -0x1.9aaaaaaaaaaabp-2, -0x1.c84cccccccccdp-1,
  -0x1.2e9a666666666p+1, -0x1.d79a53a83a83bp+2, -0x1.a7dce636db6dbp+4, -0x1.b05d1a13b6db7p+6,
  -0x1.edea5169e2492p+8, -0x1.387a934e97623p+11, -0x1.b1f0b7d0cbfb1p+13, -0x1.48256f009b97ep+16,
  -0x1.0c7a4a7b78e16p+19, -0x1.d8a2cb8a63829p+21, -0x1.bd61241f49ddp+24, -0x1.bf624170b648dp+27,
  -0x1.dd3ad540c461p+30}, {0, 0x1.5638e38e38e39p-2, 0x1.d8b1c71c71c72p+0, 0x1.19408p+3,
  0x1.5447ad6c16c17p+5, 0x1.b4618ac15dc91p+7, 0x1.2c39c95483d71p+10, 0x1.bc583a953f412p+12,
  0x1.614589b7ecd85p+15, 0x1.2cf699e52c822p+18, 0x1.11e5c16c629afp+21, 0x1.096da38dd1835p+24,
  0x1.110d4e9701237p+27, 0x1.294f68360d03fp+30, 0x1.55b4c489b95fdp+33, 0x1.9d7f5fdd32dd4p+36}, {0,
  0, -0x1.069ba781948b1p+0, -0x1.669fc3f35ba78p+3, -0x1.6f45e11c71c72p+6, -0x1.5dca313ad82d8p+9,
  -0x1.4b9a5a063f1c7p+12, -0x1.41d14f581555cp+15, -0x1.43df4b09fcb1fp+18, -0x1.540a91065230fp+21,
  -0x1.7571ceb9ca037p+24, -0x1.ad5adfbc7617p+27, -0x1.0258a06e72954p+31, -0x1.452fdce361dedp+34,
  -0x1.abb30c9d41f8cp+37, -0x1.258c4c70506d6p+41}, {0, 0, 0, 0x1.2ada78a021b64p+2,
  0x1.528b7ca566307p+6, 0x1.08ff6393p+10, 0x1.6c3b258dcc4bep+13, 0x1.dd58770920853p+16,
  0x1.35a8d45f867fp+20, 0x1.958a7e55353d9p+23, 0x1.0ef6a77985642p+27, 0x1.73c2e3e3845c1p+30,
  0x1.06c7289bb5702p+34, 0x1.7f8bafc20347bp+37, 0x1.214acc7d910afp+41, 0x1.c337b3c824076p+44}, {0,
  0, 0, 0, -0x1.c364a631dd95fp+4, -0x1.7ea050e044d42p+9, -0x1.a8946669c5f9bp+13,
  -0x1.8d4416b11fe98p+17, -0x1.5773d9d00c99dp+21, -0x1.1e9d645493e4cp+25, -0x1.d8ead78466863p+28,
  -0x1.8733ea609e897p+32, -0x1.475491eb205f5p+36, -0x1.16981c00442e8p+40, -0x1.e4231a32338f6p+43,
  -0x1.ae77ec0689828p+47}, {0, 0, 0, 0, 0, 0x1.a923e815a1cf4p+7, 0x1.f7db8e0e6ff83p+12,
  0x1.7811802863395p+17, 0x1.cb623a6199ae4p+21, 0x1.fa2b20232a522p+25, 0x1.07e453034ac45p+30,
  0x1.0b89e3d8c9f56p+34, 0x1.0c20dd26c89a3p+38, 0x1.0c7ef86c5c487p+42, 0x1.0e915e49881c9p+46,
  0x1.13bb05a2903aep+50}, {0, 0, 0, 0, 0, 0, -0x1.dfdd4a56e48aep+10, -0x1.7ad4992fff6c7p+16,
  -0x1.6df7ff592a81cp+21, -0x1.1ab04f0d89c04p+26, -0x1.827ee7a06eeffp+30, -0x1.ec227ad1733f1p+34,
  -0x1.2c857cd0fac0cp+39, -0x1.6692d03f4fc93p+43, -0x1.a71b10ac0f97ep+47, -0x1.f1df281e71adfp+51},
  {0, 0, 0, 0, 0, 0, 0, 0x1.3bb12a52aa2fbp+14, 0x1.404139d5a8d89p+20, 0x1.84bccd3f0fa29p+25,
  0x1.7268078e48462p+30, 0x1.338fb49d78209p+35, 0x1.d575cfc9e2c3ap+39, 0x1.53c36f1e925d7p+44,
  0x1.dbb73479600cap+48, 0x1.4678cb08b74acp+53}, {0, 0, 0, 0, 0, 0, 0, 0, -0x1.da73980d20117p+17,
  -0x1.2cb3c31e51931p+24, -0x1.bff876bd73df6p+29, -0x1.0207616f8514bp+35, -0x1.ff7885a2e2725p+39,
  -0x1.ccd1190f05129p+44, -0x1.85ed9a23ccb78p+49, -0x1.3c7354c38a71ap+54}, {0, 0, 0, 0, 0, 0, 0, 0,
  0, 0x1.90efaed3176ecp+21, 0x1.367d9d22f8e58p+28, 0x1.1679daa552eedp+34, 0x1.7d7a79bfd9279p+39,
  0x1.bcc7f72fa3f52p+44, 0x1.d30151d4d5254p+49, 0x1.c8b65d444facp+54}, {0, 0, 0, 0, 0, 0, 0, 0, 0,
  0, -0x1.785a32d50ea99p+25, -0x1.5dab67540d45ep+32, -0x1.73aff169e1ddbp+38, -0x1.2a8f68053f67p+44,
  -0x1.947f1290b1214p+49, -0x1.e986473674e26p+54}, {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
  0x1.84858f40f24dap+29, 0x1.aa8a07524069bp+36, 0x1.091de1749afccp+43, 0x1.ed9e6cefe60bcp+48,
  0x1.80787763a0616p+54}, {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -0x1.b579e01fd909fp+33,
  -0x1.18214409fe408p+41, -0x1.92a1f52c0b7a6p+47, -0x1.ae03f99bb5229p+53}, {0, 0, 0, 0, 0, 0, 0, 0,
  0, 0, 0, 0, 0, 0x1.0aca592e16b75p+38, 0x1.8a317a4459106p+45, 0x1.44560eec11e37p+52}, {0, 0, 0, 0,
  0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -0x1.5e64de75a4806p+42, -0x1.27d0e84f1180ep+50}, {0, 0, 0, 0, 0, 0,
  0, 0, 0, 0, 0, 0, 0, 0, 0, 0x1.ed06d883c7d6cp+46},
};

// The same, times k + 2 j.
SCE_DETAIL_TABLE double weighted_debye_coefficients[17][16] = {
  {0x1p-3, 0x1.2p-3, 0x1.c2p-3, 0x1.cb6p-2, 0x1.22b2cp+0, 0x1.b7ae5cp+1, 0x1.8302ce5p+3,
  0x1.84bd1aa98p+5, 0x1.b6d97b19598p+7, 0x1.130af842ffa6p+10, 0x1.7b0b1e22bb84p+12,
  0x1.1cd22c195f15bp+15, 0x1.cf93691bf618p+17, 0x1.962f9f7b44dbdp+20, 0x1.7d40b31ed8589p+23,
  0x1.7da65df946f8bp+26}, {-0x1.4p-1, -0x1.9aaaaaaaaaaabp+0, -0x1.1d3p+2, -0x1.c5e799999999ap+3,
  -0x1.9ca7093333333p+5, -0x1.a7dce636db6dbp+7, -0x1.e668bd562db6ep+9, -0x1.34b272e22d6dbp+12,
  -0x1.ada88a8c1027p+14, -0x1.457489dc98fc5p+17, -0x1.0a9e6a307e6b7p+20, -0x1.d5d60258138a6p+22,
  -0x1.bb189ed1bd4a6p+25, -0x1.bd61241f49ddp+28, -0x1.db586587c1ad6p+31, -0x1.0c7117f46e769p+35},
  {0, 0x1.00aaaaaaaaaabp+1, 0x1.9d9b8e38e38e4p+3, 0x1.19408p+6, 0x1.7ed0a3199999ap+8,
  0x1.10bcf6b8da9dbp+11, 0x1.9ccf74d43547bp+13, 0x1.4d422befef70dp+16, 0x1.1f087fe5706fcp+19,
  0x1.0757c6a886f1ep+22, 0x1.00c765559c714p+25, 0x1.096da38dd1835p+28, 0x1.221e23807135bp+31,
  0x1.4e79553ccea47p+34, 0x1.95c6a9638c21dp+37, 0x1.026f9bea3fca4p+41}, {0, 0,
  -0x1.276f1c71c71c7p+3, -0x1.c047b4f032916p+6, -0x1.f90015871c71cp+9, -0x1.0657a4ec22222p+13,
  -0x1.0d6d692513472p+16, -0x1.1997256d12ab1p+19, -0x1.2fa156595ce6dp+22, -0x1.540a91065230fp+25,
  -0x1.8cc8eba566a3ap+28, -0x1.e3063bb404d9fp+31, -0x1.32c93e8328114p+35, -0x1.967bd41c3a568p+38,
  -0x1.18ad8047334b4p+42, -0x1.93a0e91a6e967p+45}, {0, 0, 0, 0x1.c047b4f032916p+5,
  0x1.1311554663076p+10, 0x1.cfbeee414p+13, 0x1.55777334ef872p+17, 0x1.dd58770920853p+20,
  0x1.490361a57ee6fp+24, 0x1.c83bce1fdbe55p+27, 0x1.41c4e6e04e66ep+31, 0x1.d0b39cdc65732p+34,
  0x1.58e5654c5e233p+38, 0x1.07b008d562415p+42, 0x1.9fdb85f4807fbp+45, 0x1.5269c6d61b059p+49}, {0,
  0, 0, 0, -0x1.a72e5bcebfbc9p+8, -0x1.7ea050e044d42p+13, -0x1.c31dacd062595p+17,
  -0x1.beec998743e6ap+21, -0x1.97d992a70ef6ap+25, -0x1.6644bd69b8ddfp+29, -0x1.365a1d6ee3481p+33,
  -0x1.0cf3b1226cfe8p+37, -0x1.d68991c1fe89p+40, -0x1.a1e42a006645cp+44, -0x1.7a3b6c773848p+48,
  -0x1.5dc16fc54fba1p+52}, {0, 0, 0, 0, 0, 0x1.de48651856092p+11, 0x1.2b2a5c58927b6p+17,
  0x1.d615e0327c07ap+21, 0x1.2d7876500cda6p+26, 0x1.5bfda6182d187p+30, 0x1.7b583754bb7a3p+34,
  0x1.914ed5c52efp+38, 0x1.a2f3598c9970fp+42, 0x1.b44e53b015f5cp+46, 0x1.c8954f1c15b04p+50,
  0x1.e28749dc7c67p+54}, {0, 0, 0, 0, 0, 0, -0x1.3ae938c905fb2p+15, -0x1.04722950ff9a9p+21,
  -0x1.070a3f88168d4p+26, -0x1.a80876944ea07p+30, -0x1.2df324f556ab7p+35, -0x1.8fdc03ca2da34p+39,
  -0x1.fb2142a0a7255p+43, -0x1.39c0763765d01p+48, -0x1.7f70871bee21ap+52, -0x1.d2c1359c8a931p+56},
  {0, 0, 0, 0, 0, 0, 0, 0x1.d989bf7bff478p+18, 0x1.f465ea5dd7d26p+24, 0x1.3bd966c33cb41p+30,
  0x1.3887c6600cfb3p+35, 0x1.0d1dbe09c91c8p+40, 0x1.a972c44ef5815p+44, 0x1.3e87382ca937ap+49,
  0x1.ccd97ad5950c4p+53, 0x1.4678cb08b74acp+58}, {0, 0, 0, 0, 0, 0, 0, 0, -0x1.9051884b130ebp+22,
  -0x1.071d4aba8760bp+29, -0x1.95f92b9bb1027p+34, -0x1.e3cdd6b11986dp+39, -0x1.ef7cc175cb5ecp+44,
  -0x1.ccd1190f05129p+49, -0x1.921d06f4eb1d4p+54, -0x1.503a8a0fc318bp+59}, {0, 0, 0, 0, 0, 0, 0, 0,
  0, 0x1.77e0b3e5e5f7dp+26, 0x1.2cc9b039e11e5p+33, 0x1.1679daa552eedp+39, 0x1.89664d8dd7f0dp+44,
  0x1.d89476a29e347p+49, 0x1.fec97180c920cp+54, 0x1.00e694766cd0cp+60}, {0, 0, 0, 0, 0, 0, 0, 0, 0,
  0, -0x1.841d046bb71eep+30, -0x1.73861dc94e1a4p+37, -0x1.9688700bcf0a8p+43,
  -0x1.4fe15505e753ep+49, -0x1.d3b2ed774cce7p+54, -0x1.22a7ba4855667p+60}, {0, 0, 0, 0, 0, 0, 0, 0,
  0, 0, 0, 0x1.b516412910975p+34, 0x1.ed2f98771a7a4p+41, 0x1.3ad37bba780c3p+48,
  0x1.2ccc8a62302f2p+54, 0x1.e096953c8879cp+59}, {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
  -0x1.0a96449368421p+39, -0x1.5e29950c7dd0ap+46, -0x1.01efc110375a7p+53, -0x1.1a329bce2edebp+59},
  {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x1.5e29950c7dd0ap+43, 0x1.08d93e25ebd7p+51,
  0x1.bdf654849898bp+57}, {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -0x1.ecbdd8d56f548p+47,
  -0x1.a93c4df1a9294p+55}, {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x1.71c52262d5e11p+52},
};

// [0][k - 1] is P_k(1), and [1][k - 1] is k times that.
SCE_DETAIL_TABLE double stirling_coefficients[2][16] = {
  {-0x1.5555555555555p-4, 0x1.c71c71c71c71cp-9, 0x1.5f7268edab4c8p-9, -0x1.e13ce465fa859p-13,
  -0x1.9b0ff6874f2c4p-11, 0x1.247604839c038p-14, 0x1.36773bdb97b48p-11, -0x1.b1d75d3346711p-15,
  -0x1.b8239c670e69p-11, 0x1.2e31f9b7913eap-14, 0x1.f5dbcaf756cdep-10, -0x1.54d241144693fp-13,
  -0x1.a3a699f4a401bp-8, 0x1.1b33b019b3e6fp-11, 0x1.e3c8e8bed86bbp-6, -0x1.45497f334cd1dp-9},
  {-0x1.5555555555555p-4, 0x1.c71c71c71c71cp-8, 0x1.0795ceb240796p-7, -0x1.e13ce465fa859p-11,
  -0x1.00e9fa14917bbp-8, 0x1.b6b106c56a055p-12, 0x1.0fa8546024bdfp-8, -0x1.b1d75d3346711p-12,
  -0x1.ef280ff3f0362p-8, 0x1.79be7825758e4p-11, 0x1.59071b8a0bad8p-6, -0x1.ff3b619e69ddep-10,
  -0x1.54f75d16c5416p-4, 0x1.ef9a742cfad42p-8, 0x1.c58c5a32eae5p-2, -0x1.45497f334cd1dp-5},
};

// The x / v at which g(x / v) = eta / v vanishes: Laplace's limit.
SCE_DETAIL_TABLE double laplace_limit[4] = {
  0x1.53531aff7ce6dp-1, 0x1.2ce0dafecc8fbp-57, -0x1.b91b9467a5484p-114, 0x1.c6bd43896df5dp-169,
};

// g' there.
SCE_DETAIL_TABLE double laplace_slope[2] = {
  -0x1.cf6756d4488f4p+0, -0x1.a62351695fe41p-54,
};

// g'' / 2 there.
inline constexpr double laplace_curvature = 0x1.e5d470bae22e1p-1;

}
#undef SCE_DETAIL_TABLE

#if defined(__CUDACC__) && !defined(SCE_DETAIL_DEVICE_COPY)
#define SCE_DETAIL_DEVICE_COPY
#include "debye.hpp"
#undef SCE_DETAIL_DEVICE_COPY
#endif
// clang-format on
#endif
