// What J and Y add to the drivers of real arrays.
// clang-format off
#include "jy/pair_rows.ipp"
#include "jy/wave_table.ipp"
#include "jy/wave_streams.ipp"
#include "jy/hankel_blocks.ipp"
// clang-format on
