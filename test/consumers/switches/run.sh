# shellcheck shell=bash disable=SC2154  # common.sh sets the variables
# The switches for Boost and AMOS. It is sourced, once the library has been installed both ways.
folder=$work/project/switches
mkdir "$work/own-boost"
ln -s /usr/include/boost "$work/own-boost/boost"

cmake -S "$folder" -B "$work/switches" -G Ninja -DCMAKE_PREFIX_PATH="$work/static-prefix" \
  -DOWN_BOOST="$work/own-boost" >/dev/null
cmake --build "$work/switches" --parallel "$(jobs_count)" >&2
printf 'switches by CMake: %s, %s\n' "$("$work/switches/calls_boost")" "$("$work/switches/calls_amos")" | grep 'right, right'

read -ra flags < <(package=sce-boost-math package_flags "$work/shared-prefix" --cflags --libs)
clang++ -std=c++17 -pedantic -Wall -Wextra -Werror "$folder/calls_boost.cpp" "${flags[@]}" -o "$work/calls-boost"
printf 'sce-boost-math: '
LD_LIBRARY_PATH=$work/shared-prefix/lib "$work/calls-boost"

for prefix in "$work"/{static,shared}-prefix; do
  read -ra flags < <(package=sce-amos package_flags "$prefix" --libs)
  gfortran "$folder/calls_amos.f90" "${flags[@]}" -Wl,-rpath,"$prefix/lib" -o "$work/calls-amos"
  printf 'sce-amos: '
  "$work/calls-amos"
  nm --dynamic --defined-only "$prefix/lib/libsce_amos.so" | cut -d ' ' -f 3 | LC_ALL=C sort |
    diff - <(printf '%s_\n' {c,z}{airy,bes{h,i,j,k,y},biry})
done
