#!/usr/bin/env bash
# Records the cases that have no output yet: record.sh BUILD-FOLDER, where a release was built.
set -euo pipefail
build=$(cd "$1" && pwd)
here=$(cd "$(dirname "$0")" && pwd)
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT
export PATH=$build/src/cli:$PATH LC_ALL=C.UTF-8
export RELEASED_CLIENT=$scratch/client RELEASED_RANKER_CLIENT=$scratch/ranker-client
library=(-L"$build/src/lib" "-Wl,-rpath,$build/src/lib" -lanysort)
cc "$here/library/client.c" "${library[@]}" -o "$RELEASED_CLIENT"
cc "$here/library/ranker/client.c" "${library[@]}" -o "$RELEASED_RANKER_CLIENT"

grep '^[a-z]' "$here/cases" | while read -r name expected command; do
    [ ! -e "$here/recorded/$name" ] || continue
    cp -r "$here/stored" "$scratch/$name"
    status=0
    (cd "$scratch/$name" && bash -o pipefail -c "$command") >"$scratch/out" 2>"$scratch/err" </dev/null || status=$?
    [ "$status" = "$expected" ] || { echo "$name ended with $status:"; cat "$scratch/err"; exit 1; }
    [[ $name != *.* ]] || cp "$scratch/out" "$here/recorded/$name"
done
