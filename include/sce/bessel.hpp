// Every family: K, I, and J with Y and Hankel's functions. See docs/reference.md.
#pragma once

#include <sce/bessel_i.hpp>
#include <sce/bessel_jy.hpp>
#include <sce/bessel_k.hpp>
