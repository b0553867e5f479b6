#!/usr/bin/env bash
# measured_tables.sh TOOLS [--check]: the tables that come from Arb through the C++ tools.
set -euo pipefail
fresh=$(mktemp -d)
trap 'rm -rf "$fresh"' EXIT
mkdir -p "$fresh/test/data" "$fresh/include/sce/detail/paper/tables"
"$1/sce_reference_values" "$fresh/test/data" >/dev/null
"$1/sce_error_bound_table" >"$fresh/include/sce/detail/paper/tables/error_bound.hpp"

status=0
while read -r file; do
  if cmp -s "$fresh/$file" "$file"; then
    echo "$file: current"
  elif [[ ${2:-} == --check ]]; then
    echo "$file: STALE"
    status=1
  else
    cp "$fresh/$file" "$file"
    echo "$file: written"
  fi
done < <(cd "$fresh" && find include test -type f | sort)
exit $status
