// Written by ./dev bindings from functions.toml and tools/bindings. Edit those.
//
// What the family's fragments need from outside their namespace.
#pragma once

#include <sce/detail/methods/headers.hpp>
#include <sce/detail/zeros/functions.hpp>
#include <sce/detail/zeros/tables/mcmahon.hpp>
