// Written by ./dev bindings from functions.toml and tools/bindings. Edit those.
//
// What the family's fragments need from outside their namespace.
#pragma once

#include <sce/detail/k/functions.hpp>
#include <sce/detail/k/tables/closed_forms.hpp>
#include <sce/detail/k/tables/k01.hpp>
#include <sce/detail/k/tables/patches.hpp>
#include <sce/detail/k/tables/small_argument.hpp>
#include <sce/detail/k/tables/trapezoid.hpp>
#include <sce/detail/matern/functions.hpp>
#include <sce/detail/methods/headers.hpp>
