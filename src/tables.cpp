// The large tables of the core and of K.
#include "linked_tables.hpp"  // first

#include <sce/detail/arithmetic/tables/elementary.hpp>
#include <sce/detail/arithmetic/tables/gamma.hpp>
#include <sce/detail/expansions/tables/olver.hpp>
#include <sce/detail/k/tables/k01.hpp>
#include <sce/detail/k/tables/patches.hpp>
#include <sce/detail/k/tables/small_argument.hpp>
#include <sce/detail/k/tables/trapezoid.hpp>
