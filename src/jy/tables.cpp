// Written by ./dev bindings from functions.toml and tools/bindings. Edit those.
#include "linked_tables.hpp"  // first

#include <sce/detail/jy/tables/jy01.hpp>
#include <sce/detail/jy/tables/spherical.hpp>
