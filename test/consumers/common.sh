# shellcheck shell=bash
# Builds and runs a user's program, from a folder outside the checkout.
source tools/scripts/setup.sh
need git pkg-config
checkout=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cp -r "$checkout/test/consumers" "$work/project"
cxx=${CXX:-c++}

# with_cmake NAME [CMAKE FLAGS]
with_cmake() {
  local name=$1
  shift
  cmake -S "$work/project" -B "$work/$name" -G Ninja -DWAY=package -DLIBRARY=sce::sce \
    -DCMAKE_EXPORT_COMPILE_COMMANDS=ON "$@" >/dev/null
  cmake --build "$work/$name" --parallel "$(jobs_count)" >&2
  if grep '"command".*project/main.cpp' "$work/$name/compile_commands.json" |
    grep -E -e ' -(W|O|fopenmp|ffp-contract|fvisibility|DHWY_DISABLED)'; then
    echo "$name: sce has leaked its flags" >&2
    return 1
  fi
  printf '%s: ' "$name"
  "$work/$name/consumer"
}

# [package=NAME] package_flags PREFIX PKG-CONFIG FLAGS
package_flags() { PKG_CONFIG_PATH=$(dirname "$(find "$1" -name sce.pc)") pkg-config "${@:2}" "${package:-sce}"; }

# with_pkg_config NAME PREFIX [COMPILER FLAGS]
with_pkg_config() {
  local name=$1 prefix=$2 flags
  shift 2
  read -ra flags < <(package_flags "$prefix" --cflags --libs)
  "$cxx" -std=c++17 -Wall -Wextra -Wconversion -Werror "$@" "$work/project/main.cpp" "${flags[@]}" -o "$work/$name"
  printf '%s: ' "$name"
  LD_LIBRARY_PATH=$prefix/lib "$work/$name"
}

install_and_move() {
  cmake --install "$1" --prefix "$work/before" >/dev/null
  mv "$work/before" "$work/$2"
}
