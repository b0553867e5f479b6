// Written by ./dev bindings from functions.toml and tools/bindings. Edit those.
#include "linked_tables.hpp"  // first

#include <sce/detail/k/tables/k01.hpp>
#include <sce/detail/k/tables/patches.hpp>
#include <sce/detail/k/tables/small_argument.hpp>
#include <sce/detail/k/tables/trapezoid.hpp>
