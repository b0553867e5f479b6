// The large tables of the methods that the families share.
#include "linked_tables.hpp"  // first

#include <sce/detail/methods/tables/airy.hpp>
#include <sce/detail/methods/tables/olver.hpp>
