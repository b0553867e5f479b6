// What the Matern functions add to the drivers of real arrays.
#include "matern/blocks.ipp"
#include "matern/hessian_table.ipp"
#include "matern/table.ipp"
