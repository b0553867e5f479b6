# Written by ./dev bindings from functions.toml and tools/bindings. Edit those.
set(c_functions k/c.cpp i/c.cpp jy/c.cpp airy/c.cpp zeros/c.cpp)
set(device_families k i jy airy)
set(real_calls k/real.cpp k/real_values.cpp i/real.cpp jy/real.cpp airy/real.cpp zeros/real.cpp)
set(complex_calls k/complex.cpp airy/complex.cpp)
set(array_kernels k/arrays.cpp k/complex_arrays.cpp i/arrays.cpp i/complex_arrays.cpp jy/arrays.cpp jy/complex_arrays.cpp airy/arrays.cpp airy/complex_arrays.cpp)
set(family_tables k/tables.cpp i/tables.cpp jy/tables.cpp)
