#!/usr/bin/env bash
# Runs a command on a virtual display of its own. Unlike xvfb-run, several can start at once.
set -eu
exec 3< <(exec Xvfb -displayfd 1 -screen 0 "${SCREEN:-1400x900}x24" -noreset -nolisten tcp 2>/dev/null)
server=$!
trap 'kill $server' EXIT
read -r number <&3
DISPLAY=:$number "$@"
