#!/usr/bin/env bash
# Tries the checkout's tracked files in a Debian 13 root. Run it as root, on Debian:
#   build-aux/other-systems.sh [PART...]
#     x11      the README's two commands: ./run must open the window, and ./run test must pass
#     wayland  the window under a headless compositor
#     arm64    the headless part, cross-built and tested under qemu-user
# The root is kept in ROOT (default /var/tmp/anysort-trixie), with screenshots in its /shots.
# MIRROR defaults to the mirror that this system's apt uses.
set -euo pipefail
top=$(cd "$(dirname "$0")/.." && pwd)
# shellcheck source=build-aux/packages.sh
source "$top/build-aux/packages.sh"

part_x11() {
    ./run test
    need imagemagick
    # shellcheck disable=SC2016
    G_DEBUG=fatal-criticals bash tests/app/on-display.sh bash -ec '
        ./run &
        timeout 60 xdotool search --sync --onlyvisible --name "^Anysort$" windowfocus --sync \
            mousemove 2 2 key Right sleep 2 key Right sleep 2
        import -window root /shots/x11.png
        xdotool key ctrl+q
        wait $!'
}

part_wayland() {
    need weston
    ./run test --list >/dev/null
    XDG_RUNTIME_DIR=$(mktemp -d)
    export XDG_RUNTIME_DIR WAYLAND_DISPLAY=anysort
    weston --backend=headless --renderer=pixman --debug --width=1400 --height=900 --socket=anysort 2>/shots/weston.log &
    local compositor=$! window
    sleep 3
    G_DEBUG=fatal-criticals ./run --example figure-1 &
    window=$!
    sleep 10
    (cd "$XDG_RUNTIME_DIR" && weston-screenshooter && mv wayland-screenshot*.png /shots/wayland.png)
    # This fails if the window has gone by itself.
    kill "$window"
    kill "$compositor"
}

part_arm64() {
    dpkg --add-architecture arm64
    need "${HEADLESS[@]}" "${TEST_TOOLS[@]}" crossbuild-essential-arm64 dpkg-dev qemu-user "${LIBRARIES[@]/%/:arm64}"
    meson env2mfile --cross --debarch arm64 -o /tmp/arm64.ini
    rm -rf build-arm64
    printf "[binaries]\nexe_wrapper = '/tmp/emulate'\n" >/tmp/emulate.ini
    # shellcheck disable=SC2016
    printf '#!/bin/sh\n[ -e "$1.arm64" ] || set -- qemu-aarch64 "$@"\nexec "$@"\n' >/tmp/emulate
    chmod +x /tmp/emulate
    meson setup build-arm64 --cross-file /tmp/arm64.ini --cross-file /tmp/emulate.ini -Dgui=false -Dwerror=true
    ninja -C build-arm64 --quiet
    # Tests start programs too, and the host's binfmt_misc is left alone: each program gets a wrapper.
    local program
    for program in build-arm64/src/cli/anysort build-arm64/tests/{test-*,released-*client}; do
        [ -f "$program" ] || continue
        mv "$program" "$program.arm64"
        # shellcheck disable=SC2016
        printf '#!/bin/sh\nexec /usr/bin/qemu-aarch64 -0 "$0" "$0.arm64" "$@"\n' >"$program"
        chmod +x "$program"
    done
    # The emulator itself cannot run under the memory caps of that suite.
    ANYSORT_TEST_QUICK=1 meson test -C build-arm64 --no-rebuild --print-errorlogs --timeout-multiplier 5 --no-suite capped
}

if [ "${1:-}" = --inside ]; then
    cd "$top"
    # Some libraries' packages for arm64 replace the native ones.
    [ "$2" = arm64 ] || need "${LIBRARIES[@]/%/:$(dpkg --print-architecture)}"
    "part_$2"
    exit
fi

root=${ROOT:-/var/tmp/anysort-trixie}
if [ ! -e "$root/shots" ]; then
    need debootstrap debian-archive-keyring git
    # shellcheck disable=SC2016
    debootstrap --variant=minbase trixie "$root" \
        "${MIRROR:-$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | head -n 1)}"
    mkdir -p "$root"/{shots,anysort}
fi
find "$root/anysort" -mindepth 1 -maxdepth 1 ! -name build -exec rm -r {} +
git -C "$top" ls-files -z | tar -C "$top" --null -T - -c | tar -C "$root/anysort" -x
[ $# -gt 0 ] || set -- x11 wayland arm64
for part; do
    echo "== $part"
    # The mounts end with the command.
    # shellcheck disable=SC2016
    unshare --mount sh -ec 'mount -t proc proc "$0/proc"; mount --rbind /dev "$0/dev"
        exec chroot "$0" env -i HOME=/root LANG=C.UTF-8 PATH=/usr/sbin:/usr/bin \
            bash /anysort/build-aux/other-systems.sh --inside "$1"' "$root" "$part"
done
echo "All passed. The screenshots are in $root/shots."
