#!/usr/bin/env bash
# unless-lacking.sh 'PACKAGE...' COMMAND...: runs a test, or skips it aloud if `./run test` found that
# one of those packages cannot be had.
packages=$1
shift
for package in $packages; do
    [[ " ${ANYSORT_LACKING:-} " == *" $package "* ]] || continue
    echo "1..0 # SKIP it needs the package $package"
    # Meson takes a skip from the output of a TAP test, and from the status of any other.
    [ "${*: -1}" = --tap ] && exit 0
    exit 77
done
exec "$@"
