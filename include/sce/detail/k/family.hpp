// All that the public header needs of K.
#pragma once

#include <sce/detail/front/call.hpp>
#include <sce/detail/k/functions.hpp>
#include <sce/detail/k/sequence.hpp>
#include <sce/detail/series/guarded.hpp>

#ifdef __CUDACC__
#include <sce/detail/k/on_device.hpp>
#endif
#ifdef SCE_DETAIL_HEADER_KERNELS
#include <sce/detail/k/in_header.hpp>
#endif
