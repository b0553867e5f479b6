// The library's one copy of the large tables, which its other files only declare.
#define SCE_DETAIL_LARGE_TABLE extern const

#include <sce/detail/arithmetic/tables/elementary.hpp>
#include <sce/detail/arithmetic/tables/gamma.hpp>
#include <sce/detail/k/tables/k01.hpp>
#include <sce/detail/k/tables/small_argument.hpp>
#include <sce/detail/k/tables/trapezoid.hpp>
