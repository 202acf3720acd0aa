#!/usr/bin/env bash
# Builds the Debian packages from the checkout's tracked files: build-aux/build-deb.sh [FOLDER]
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
out=${1:-$root/build-deb}
# shellcheck source=build-aux/packages.sh
source "$root/build-aux/packages.sh"
need "${HEADLESS[@]}" "${WINDOW[@]}" build-essential debhelper git

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir -p "$work/anysort" "$out"
git -C "$root" ls-files -z | tar -C "$root" --null -T - -c | tar -C "$work/anysort" -x
cp -r "$root/build-aux/debian" "$work/anysort/"
cp "$root/LICENSE" "$work/anysort/debian/copyright"
(cd "$work/anysort" && dpkg-buildpackage --build=binary --no-sign)
cp "$work"/*.deb "$out/"
echo "Install with: apt install $out/*.deb"
