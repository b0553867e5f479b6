// The large tables of I.
#include "linked_tables.hpp"  // first

#include <sce/detail/i/tables/i01.hpp>
