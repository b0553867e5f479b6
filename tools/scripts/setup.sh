# shellcheck shell=bash
# Installs what a command needs, and builds. It is sourced from the root of the checkout.
export PYTHONPATH=$PWD/tools

jobs_count() { getconf _NPROCESSORS_ONLN; }

has_header() { echo "#include <$1>" | "${CXX:-c++}" -x c++ -E - >/dev/null 2>&1; }

# Whether what a Debian package provides is present, however it was installed.
have() {
  case $1 in
    g++) command -v "${CXX:-c++}" ;;
    ninja-build) command -v ninja ;;
    qemu-user) command -v qemu-aarch64 ;;
    g++-*-linux-*) command -v "${1#g++-}-g++" ;;
    python3-venv) python3 -c 'import ensurepip' ;;
    libboost-dev) has_header boost/version.hpp ;;
    libhwy-dev) has_header hwy/base.h ;;
    libbenchmark-dev) has_header benchmark/export.h || has_header benchmark/benchmark.h ;;
    libflint-arb-dev) has_header acb.h || has_header flint/acb.h ;;
    lib* | g++-mingw* | wine64) dpkg-query -W -f '${Status}' "$1" | grep 'ok installed' ;;
    *) command -v "$1" ;;
  esac >/dev/null 2>&1
}

need() {
  local missing=() package as_root=()
  for package in "$@"; do have "$package" || missing+=("$package"); done
  ((${#missing[@]} > 0)) || return 0
  if ! command -v apt-get >/dev/null; then
    echo "Please install what Debian calls: ${missing[*]}" >&2
    return 1
  fi
  echo "Installing with apt: ${missing[*]}" >&2
  ((EUID == 0)) || as_root=(sudo)
  "${as_root[@]}" apt-get update -qq >&2
  # Arb is part of FLINT from version 3 on.
  if ! apt-cache show libflint-arb-dev 2>/dev/null | grep -q '^Package'; then
    missing=("${missing[@]/libflint-arb-dev/libflint-dev}")
  fi
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}

need_nvcc() {
  have nvcc && return
  echo "Please install the CUDA toolkit, and put nvcc on the PATH" >&2
  return 1
}

# configure PRESET [CMAKE FLAGS]
configure() {
  need g++ cmake ninja-build libboost-dev libhwy-dev
  local preset=$1 log
  shift
  if have ccache; then export CMAKE_CXX_COMPILER_LAUNCHER=ccache; fi
  log=$(cmake --preset "$preset" "$@") || {
    echo "$log" >&2
    return 1
  }
}

# build PRESET "TARGETS" [CMAKE FLAGS]
build() {
  local targets
  read -ra targets <<<"$2"
  configure "$1" "${@:3}"
  cmake --build "build/$1" --parallel "$(jobs_count)" --target "${targets[@]}" -- -k 0 >&2
}

# Puts tools/requirements-NAME.txt in a virtual environment, and that first on the PATH.
python_tools() {
  local list=requirements-$1.txt
  if ! cmp -s "tools/$list" "build/venv/$list"; then
    need python3 python3-venv
    echo "Installing into build/venv: $(xargs <"tools/$list")" >&2
    python3 -m venv build/venv
    build/venv/bin/pip install --quiet --disable-pip-version-check --no-compile -r "tools/$list"
    cp "tools/$list" build/venv/
  fi
  PATH=$PWD/build/venv/bin:$PATH
}
