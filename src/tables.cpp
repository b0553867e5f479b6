// The library's one copy of the large tables, which its other files only declare.
#define SCE_DETAIL_LARGE_TABLE(declaration, ...)      \
  inline namespace linked {                           \
  alignas(64) extern const declaration = __VA_ARGS__; \
  }

#include <sce/detail/arithmetic/tables/elementary.hpp>
#include <sce/detail/arithmetic/tables/gamma.hpp>
#include <sce/detail/k/tables/k01.hpp>
#include <sce/detail/k/tables/patches.hpp>
#include <sce/detail/k/tables/small_argument.hpp>
#include <sce/detail/k/tables/trapezoid.hpp>
