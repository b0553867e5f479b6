// What the fragments of methods/ need from outside their namespace.
#pragma once

#include <sce/detail/engine/headers.hpp>
#include <sce/detail/methods/debye/expansion.hpp>
#include <sce/detail/methods/equation/form.hpp>
#include <sce/detail/methods/pair/from_pair.hpp>
#include <sce/detail/methods/pair/left_half_plane.hpp>
#include <sce/detail/methods/runs/entry.hpp>
#include <sce/detail/methods/tables/airy.hpp>
#include <sce/detail/methods/tables/airy_series.hpp>
#include <sce/detail/methods/tables/debye.hpp>
#include <sce/detail/methods/tables/olver.hpp>
#include <sce/detail/methods/tables/orders_01.hpp>
#include <sce/detail/methods/tables/poles.hpp>
#include <sce/detail/methods/temme.hpp>
