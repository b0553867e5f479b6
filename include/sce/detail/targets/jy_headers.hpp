// Written by ./dev bindings from functions.toml and tools/bindings. Edit those.
//
// What the family's fragments need from outside their namespace.
#pragma once

#include <sce/detail/jy/functions.hpp>
#include <sce/detail/jy/tables/amplitudes.hpp>
#include <sce/detail/jy/tables/beside_zero.hpp>
#include <sce/detail/jy/tables/jy01.hpp>
#include <sce/detail/jy/tables/spherical.hpp>
#include <sce/detail/methods/headers.hpp>
