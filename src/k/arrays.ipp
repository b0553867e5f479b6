// What K adds to the drivers of real arrays.
#include "k/hessian_table.ipp"
#include "k/patches_of_one_order.ipp"
