// Which solution of Airy's equation f'' = z f (DLMF 9.2.1) is wanted, and in which form.
#pragma once

#include <sce/detail/methods/equation/form.hpp>

namespace SCE_DETAIL {

SCE_DETAIL_BEGIN_VISIBLE
namespace families {
struct airy;
}
SCE_DETAIL_END_VISIBLE

// Ai is of the first kind and Bi of the second. With zeta = (2 / 3) z^(3/2), the scaled forms are
// Ai e^zeta and Bi e^-|Re zeta|, and the derivatives have the same factors.
struct airy_form {
  bool is_bi;
  bool is_prime;
  bool is_scaled;

  // Its place among Ai, Ai', Bi and Bi'.
  [[nodiscard]] SCE_DETAIL_ON_DEVICE constexpr std::size_t place() const {
    return (is_bi ? 2U : 0U) + (is_prime ? 1U : 0U);
  }
};

// Beyond this |z|, a result that has a phase is refused. The phase is Im zeta, which here is 2^47.4
// at most, and a double-double holds it to an epsilon only so far.
inline constexpr double largest_airy_wave = 0x1p32;

}  // namespace SCE_DETAIL
