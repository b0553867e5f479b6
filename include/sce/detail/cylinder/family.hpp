// What the public headers of I, J and Y share, with their kernels where those come from a header.
#pragma once

#include <sce/detail/cylinder/sequence.hpp>
#include <sce/detail/k/family.hpp>

#ifdef __CUDACC__
#include <sce/detail/cylinder/on_device.hpp>
#endif
#ifdef SCE_DETAIL_HEADER_KERNELS
#include <sce/detail/cylinder/in_header.hpp>
#endif
