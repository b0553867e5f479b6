// Written by ./dev bindings from functions.toml and tools/bindings. Edit those.
//
// What the family's fragments need from outside their namespace.
#pragma once

#include <sce/detail/airy/functions.hpp>
#include <sce/detail/airy/tables/airy_expansions.hpp>
#include <sce/detail/methods/headers.hpp>
