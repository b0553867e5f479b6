// All that the public header needs of I.
#pragma once

#include <sce/detail/cylinder/family.hpp>
#include <sce/detail/i/functions.hpp>

#ifdef __CUDACC__
#include <sce/detail/i/on_device.hpp>
#endif
#ifdef SCE_DETAIL_HEADER_KERNELS
#include <sce/detail/i/headers.hpp>

#define SCE_DETAIL_FRAGMENTS "sce/detail/i/real.ipp"
#include <sce/detail/kernels/each_target.ipp>
#define SCE_DETAIL_FRAGMENTS "sce/detail/i/calls.ipp"
#include <sce/detail/kernels/each_target.ipp>
#endif
