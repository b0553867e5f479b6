// The large tables of the arithmetic.
#include "linked_tables.hpp"  // first

#include <sce/detail/arithmetic/tables/elementary.hpp>
#include <sce/detail/arithmetic/tables/gamma.hpp>
