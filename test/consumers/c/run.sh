# shellcheck shell=bash disable=SC2154  # common.sh sets the variables
# The C interface from C and Fortran. It is sourced, once the library has been installed both ways.
need clang gfortran
folder=$work/project/c
cp examples/line_source.f90 "$folder"
strict=(-pedantic -Wall -Wextra -Werror)

for kind in static shared; do
  prefix=$work/$kind-prefix
  read -ra flags < <(package_flags "$prefix" --cflags --libs)
  for compiler in gcc clang; do
    "$compiler" -std=c99 "${strict[@]}" "$folder/main.c" "${flags[@]}" -o "$work/c-program"
    printf '%s, %s: ' "$compiler" "$kind"
    LD_LIBRARY_PATH=$prefix/lib "$work/c-program"
  done
  for language in C Fortran; do
    cmake -S "$folder" -B "$work/$language-$kind" -G Ninja -DWAY=package -DLANGUAGE=$language \
      -DCMAKE_PREFIX_PATH="$prefix" -DCMAKE_Fortran_FLAGS="-std=f2018 ${strict[*]}" --no-warn-unused-cli >/dev/null
    cmake --build "$work/$language-$kind" >&2
    printf 'CMake in %s, %s: ' $language "$kind"
    "$work/$language-$kind/consumer"
  done
done

# The manual's samples, with the static library, so that they need no library path.
sample() { sed -n "/^\`\`\`$1\$/,/^\`\`\`\$/{/\`\`\`/!p}" docs/c.md >"$work/$2"; }
sample c sample.c
sample fortran sample.f90
read -ra flags < <(package_flags "$work/static-prefix" --cflags --libs)
gcc -std=c99 "${strict[@]}" "$work/sample.c" "${flags[@]}" -o "$work/sample"
"$work/sample"
gfortran -J "$work" "$(package_flags "$work/static-prefix" --variable=fortran_module)" \
  "$work/sample.f90" "${flags[@]}" -o "$work/sample"
"$work/sample"

gcc -std=c99 "${strict[@]}" "$folder/load.c" -ldl -o "$work/load"
printf 'dlopen: '
"$work/load" "$work/shared-prefix/lib/libsce.so"

nm --dynamic --defined-only --demangle "$work/shared-prefix/lib/libsce.so" |
  grep -v ' sce::detail::kernels::' | cut -d ' ' -f 3- | LC_ALL=C sort | diff - "$folder/exports.txt"

# Every entry point of the static library is one of the shared library's, but for one that only
# the library calls.
entry_points() { nm --defined-only --demangle "$@" | grep -oP '^\w+ [TW] (\w+ )?\Ksce::detail::kernels::\w+_entry<.*' | grep -v at_extreme_point | LC_ALL=C sort -u; }
diff <(entry_points "$work/static-prefix/lib/libsce.a") <(entry_points --dynamic "$work/shared-prefix/lib/libsce.so")

if gcc -DSCE_HEADER_ONLY -Iinclude -fsyntax-only "$folder/main.c" 2>"$work/refusal" ||
  ! grep -q 'SCE_HEADER_ONLY has none' "$work/refusal"; then
  echo "sce.h should refuse the header-only form" >&2
  exit 1
fi
