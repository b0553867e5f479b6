// All that the public header needs of J, Y and the Hankel functions.
#pragma once

#include <sce/detail/cylinder/family.hpp>
#include <sce/detail/jy/sequence.hpp>

#ifdef __CUDACC__
#include <sce/detail/jy/on_device.hpp>
#endif
#ifdef SCE_DETAIL_HEADER_KERNELS
#include <sce/detail/jy/headers.hpp>

#define SCE_DETAIL_FRAGMENTS "sce/detail/jy/real.ipp"
#include <sce/detail/kernels/each_target.ipp>
#define SCE_DETAIL_FRAGMENTS "sce/detail/jy/calls.ipp"
#include <sce/detail/kernels/each_target.ipp>
#endif
