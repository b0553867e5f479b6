// The large tables of J and Y.
#include "linked_tables.hpp"  // first

#include <sce/detail/jy/tables/airy.hpp>
#include <sce/detail/jy/tables/jy01.hpp>
