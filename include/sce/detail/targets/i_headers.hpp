// Written by ./dev bindings from functions.toml and tools/bindings. Edit those.
//
// What the family's fragments need from outside their namespace.
#pragma once

#include <sce/detail/i/functions.hpp>
#include <sce/detail/i/tables/i01.hpp>
#include <sce/detail/methods/headers.hpp>
