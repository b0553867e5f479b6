// What I's kernels need from outside their namespace: see kernels/core.ipp.
#pragma once

#include <sce/detail/cylinder/headers.hpp>
#include <sce/detail/i/functions.hpp>
#include <sce/detail/i/tables/i01.hpp>
