// Written by ./dev bindings from functions.toml and tools/bindings. Edit those.
#include "linked_tables.hpp"  // first

#include <sce/detail/i/tables/i01.hpp>
