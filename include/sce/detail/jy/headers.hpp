// What the kernels of J and Y need from outside their namespace: see kernels/core.ipp.
#pragma once

#include <sce/detail/cylinder/headers.hpp>
#include <sce/detail/jy/functions.hpp>
#include <sce/detail/jy/tables/airy.hpp>
#include <sce/detail/jy/tables/amplitudes.hpp>
#include <sce/detail/jy/tables/jy01.hpp>
