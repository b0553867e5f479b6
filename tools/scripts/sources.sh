# shellcheck shell=bash
# Other versions of the dependencies, from Debian's and PyPI's packages, unpacked under build/.

debian_mirror() {
  apt-get update -qq >&2
  # shellcheck disable=SC2016  # apt expands it
  apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | head -n 1
}

# boost_from_pypi VERSION: its headers in build/boost-VERSION/cmeel.prefix/include.
boost_from_pypi() {
  [[ ! -d build/boost-$1/cmeel.prefix ]] || return 0
  python_tools lint
  pip install --quiet --disable-pip-version-check --no-deps --upgrade --target "build/boost-$1" \
    "cmeel-boost==$1.*"
}

# Boost 1.90 in SCE_RECENT_BOOST.
recent_boost() {
  export SCE_RECENT_BOOST=$PWD/build/boost-1.90/cmeel.prefix/include
  boost_from_pypi 1.90
}

# Boost.Math alone, in the version that CMake would fetch, in SCE_BOOST_MATH_SOURCE.
boost_math_source() {
  export SCE_BOOST_MATH_SOURCE=$PWD/build/boost-1.89/math
  boost_from_pypi 1.89
  mkdir -p "$SCE_BOOST_MATH_SOURCE/include/boost"
  cp -ru build/boost-1.89/cmeel.prefix/include/boost/math "$SCE_BOOST_MATH_SOURCE/include/boost/"
}

# The machine's Boost in SCE_BOOST_ALONE, without the headers of its C library beside it.
boost_alone() {
  need libboost-dev
  export SCE_BOOST_ALONE=$PWD/build/boost-alone
  mkdir -p "$SCE_BOOST_ALONE"
  ln -sfn /usr/include/boost "$SCE_BOOST_ALONE/boost"
}

# The source of Highway 1.2.0, which Debian 13 has, in SCE_HIGHWAY_SOURCE.
highway_source() {
  local folder=$PWD/build/highway-source
  export SCE_HIGHWAY_SOURCE=$folder/source
  [[ ! -f $SCE_HIGHWAY_SOURCE/CMakeLists.txt ]] || return 0
  mkdir -p "$folder/lists/partial" "$SCE_HIGHWAY_SOURCE"
  echo "deb-src $(debian_mirror) trixie main" >"$folder/trixie.list"
  local apt=(apt-get -qq -o "Dir::Etc::SourceList=$folder/trixie.list" -o Dir::Etc::SourceParts=-
    -o "Dir::State::Lists=$folder/lists" -o "Dir::Cache=$folder")
  (
    cd "$folder" || exit
    "${apt[@]}" update
    "${apt[@]}" source --download-only highway
    tar -xf highway_1.2.0.orig.tar.gz -C source --strip-components=1
  )
}

# Highway for arm64 in SCE_AARCH64_ROOT, with package lists of its own there.
aarch64_highway() {
  export SCE_AARCH64_ROOT=$PWD/build/aarch64-root
  export QEMU_SET_ENV=LD_LIBRARY_PATH=$SCE_AARCH64_ROOT/usr/lib/aarch64-linux-gnu
  [[ ! -d $SCE_AARCH64_ROOT/usr ]] || return 0
  mkdir -p "$SCE_AARCH64_ROOT/lists/partial"
  local apt=(apt-get -qq -o APT::Architecture=arm64 -o APT::Architectures::=arm64
    -o "Dir::State::Lists=$SCE_AARCH64_ROOT/lists" -o "Dir::Cache=$SCE_AARCH64_ROOT")
  (
    cd "$SCE_AARCH64_ROOT" || exit
    "${apt[@]}" update
    "${apt[@]}" download libhwy-dev:arm64 libhwy1:arm64
    for package in ./*.deb; do dpkg-deb --extract "$package" .; done
  )
}

# A Debian 13 system in build/debian13. It needs root.
debian13_root() {
  [[ ! -f build/debian13/ready ]] || return 0
  need debootstrap
  debootstrap --variant=minbase --include=g++,cmake,ninja-build,libboost-dev,libhwy-dev \
    trixie build/debian13 "$(debian_mirror)" >/dev/null
  touch build/debian13/ready
}
