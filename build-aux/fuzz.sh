#!/usr/bin/env bash
# Fuzzes every parser under ASan and UBSan: build-aux/fuzz.sh [SECONDS [TARGET...]]
# An input that finds a fault is left in tests/fuzz/corpus, where the tests replay it.
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=build-aux/packages.sh
source build-aux/packages.sh
need "${HEADLESS[@]}" clang libclang-rt-dev

[ -f build-fuzz/build.ninja ] ||
    CC=clang meson setup build-fuzz -Dgui=false -Dfuzz=true -Doptimization=1 -Db_lundef=false \
        -Db_sanitize=address,undefined -Dc_args='-fsanitize=fuzzer-no-link -fno-sanitize-recover=all'
ninja -C build-fuzz tests/fuzzer

fuzz() {
    mkdir -p "build-fuzz/corpus/$1"
    G_SLICE=always-malloc ANYSORT_FUZZ=$1 build-fuzz/tests/fuzzer -max_total_time="$seconds" -max_len=4096 \
        -timeout=60 -artifact_prefix="tests/fuzz/corpus/$1/" "build-fuzz/corpus/$1" "tests/fuzz/corpus/$1" \
        >"build-fuzz/$1.log" 2>&1 || { echo "$1: FAULT; see build-fuzz/$1.log"; return 1; }
    echo "$1: $(tail -n 1 "build-fuzz/$1.log")"
}
export -f fuzz
export seconds=${1:-600}
if [ $# -gt 1 ]; then printf '%s\n' "${@:2}"; else ls tests/fuzz/corpus; fi |
    xargs -P "$(nproc)" -I {} bash -c 'fuzz {}'
