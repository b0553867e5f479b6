// Written by tools/tables/beside_zero.py. To change it, edit that and run ./dev tables.
#if !defined(SCE_DETAIL_TABLES_OF_BESIDE_ZERO) || defined(SCE_DETAIL_DEVICE_COPY)
#define SCE_DETAIL_TABLES_OF_BESIDE_ZERO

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

// pi / 2, as the sum of three doubles.
SCE_DETAIL_TABLE double long_half_pi[3] = {
  0x1.921fb54442d18p+0, 0x1.1a62633145c07p-54, -0x1.f1976b7ed8fbcp-110,
};

// The even half of 1 / Gamma(1 + mu), and its odd half over mu, in powers of mu^2 <= 1/4 with
// double-double coefficients; error 2^-110.3.
SCE_DETAIL_TABLE double reciprocal_gamma_halves[2][13][2] = {
  {{0x1p+0, 0x1.e020fd370aec6p-112}, {-0x1.4fcf4026afa2ep-1, 0x1.8a3db7a90c38bp-56},
  {0x1.5512320b43fbep-3, 0x1.77e9bfd85e6a8p-57}, {-0x1.3b4af28483e21p-7, -0x1.38dbcfa06571ep-61},
  {-0x1.317112ce3a2a8p-10, 0x1.0b491b34d045fp-64}, {0x1.0c8a78cd9f9d2p-13, -0x1.6208dd417b517p-67},
  {-0x1.4fad41fc34fbap-20, -0x1.f854244f48e9ap-76}, {-0x1.b9986666c22bcp-23,
  0x1.7b076d7af1da2p-77}, {0x1.57bc3fc38a2bfp-28, 0x1.d1386b54c4a2bp-82}, {0x1.cae76753c5702p-34,
  0x1.9bfca8632a1a1p-88}, {-0x1.0423b8cfae5b2p-38, 0x1.9de05c991b2dap-94}, {-0x1.72d06efdb0e42p-46,
  -0x1.69e67aae43e84p-100}, {0x1.620d9b42e79fap-50, 0x1.841c58f9b5709p-104}},
  {{0x1.2788cfc6fb619p-1, -0x1.6cb90701fbfaap-58}, {-0x1.5815e8fa27048p-5, 0x1.b85ea59bc24afp-60},
  {-0x1.59af103c34092p-5, -0x1.ef8da023a189p-59}, {0x1.d919c527f60b2p-8, -0x1.a917160297d51p-62},
  {-0x1.c364fe6f1563dp-13, 0x1.6726189e8db89p-69}, {-0x1.51ce8af47eabep-16, 0x1.680f962e7e128p-77},
  {0x1.302509dbc0de5p-20, -0x1.e420f9307f72dp-74}, {0x1.a44b7ba22c1c2p-28, -0x1.19f41556fc7fbp-82},
  {-0x1.44b4cedc7abfep-30, -0x1.4829d51e62199p-84}, {0x1.11d0654fcc73cp-37,
  -0x1.a347d228c2807p-93}, {0x1.1f202ef552cf1p-41, 0x1.bd45ed8e44387p-95}, {-0x1.817e51c6dfe74p-48,
  0x1.a46713bbbab24p-102}, {-0x1.0b07a8c647f0ep-53, 0x1.0e12b1578303fp-108}},
};

}
#undef SCE_DETAIL_TABLE

#if defined(__CUDACC__) && !defined(SCE_DETAIL_DEVICE_COPY)
#define SCE_DETAIL_DEVICE_COPY
#include "beside_zero.hpp"
#undef SCE_DETAIL_DEVICE_COPY
#endif
// clang-format on
#endif
