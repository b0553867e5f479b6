// What J and Y add to the drivers of real arrays.
#include "jy/hankel_blocks.ipp"
#include "jy/pair_rows.ipp"
