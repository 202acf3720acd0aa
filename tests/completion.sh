#!/usr/bin/env bash
# Checks the bash completion at $1 against the program.
set -eu
PATH=${ANYSORT%/*}:$PATH
# shellcheck source=resources/anysort.bash
source "$1"

# offers WORD TYPED...
offers() {
    local word=$1
    shift
    COMP_WORDS=(anysort "$@") COMP_CWORD=$#
    COMP_LINE=${COMP_WORDS[*]} COMP_POINT=${#COMP_LINE}
    _anysort
    [[ " ${COMPREPLY[*]} " == *" $word "* ]] || { echo "anysort $*: got '${COMPREPLY[*]}', not '$word'"; exit 1; }
}

offers rank ra
offers termination bench te
offers --algorithm trace --al
offers --shard bench paper --sh
offers multizip trace --algorithm mu
offers bubble trace --algorithm bu
offers optimal estimate --estimator o
offers figure-4 render --example fig
offers asort,corsort bench termination --algorithms asort,cors
