// Written by ./dev bindings from functions.toml and tools/bindings. Edit those.
//
// Every family of functions.
#pragma once

#include <sce/airy.hpp>
#include <sce/bessel_i.hpp>
#include <sce/bessel_jy.hpp>
#include <sce/bessel_k.hpp>
#include <sce/bessel_zeros.hpp>
