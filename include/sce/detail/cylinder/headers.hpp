// What the kernels that I, J and Y share need from outside their namespace: see kernels/core.ipp.
#pragma once

#include <sce/detail/cylinder/functions.hpp>
#include <sce/detail/cylinder/tables/airy_series.hpp>
#include <sce/detail/k/headers.hpp>
