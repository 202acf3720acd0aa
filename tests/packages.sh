#!/usr/bin/env bash
# build-aux/packages.sh, on a copy of it and with stand-ins for apt and dpkg. Their package lists have
# every name but those that start with "absent".
set -eu
tests=$(cd "$(dirname "$0")" && pwd)
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT
cd "$scratch"
mkdir bin build-aux installed
cp "$tests/../build-aux/packages.sh" build-aux/
cat >bin/apt-get <<'END'
#!/bin/sh
echo "$*" >>calls
case "$*" in *absent*) exit 100 ;; update*) exit 0 ;; esac
for word; do case $word in install | -*) ;; *) touch "installed/$word" ;; esac; done
END
cat >bin/dpkg-query <<'END'
#!/bin/sh
test -e "installed/$4" && echo installed
END
cat >bin/sudo <<'END'
#!/bin/sh
exec "$@"
END
chmod +x bin/*
PATH=$scratch/bin:$PATH
# shellcheck source=build-aux/packages.sh
source build-aux/packages.sh
set -x

want first absent-browser second
test "$LACKING" = absent-browser
test -e installed/first -a -e installed/second

# The next start asks apt nothing, and still names what lacks until it is installed by hand.
rm calls
want first absent-browser second
test "$LACKING" = absent-browser -a ! -e calls
touch installed/absent-browser
want first absent-browser second
test -z "$LACKING"

if (need third absent-library) 2>said; then exit 1; fi
grep -q 'could not install them: third absent-library' said

export ANYSORT_LACKING='chromium ffmpeg'
bash "$tests/unless-lacking.sh" 'graphviz ffmpeg' false --tap | grep -x '1..0 # SKIP it needs the package ffmpeg'
bash "$tests/unless-lacking.sh" 'chrom graphviz' echo ran | grep -x ran
