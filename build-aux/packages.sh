# shellcheck shell=bash disable=SC2034
# The Debian packages that Anysort needs, and a function that installs them. Sourced by ./run and CI.

LIBRARIES=(libglib2.0-dev libjson-glib-dev libcsv-dev libarchive-dev libuchardet-dev libmd4c-dev
           liblua5.4-dev libcairo2-dev libpango1.0-dev)
HEADLESS=(gcc libc6-dev meson ninja-build pkgconf gettext fonts-inter fonts-dejavu-core "${LIBRARIES[@]}")
WINDOW=(libgtk-4-dev libadwaita-1-dev libgtksourceview-5-dev libsdl2-dev libpng-dev adwaita-icon-theme
        librsvg2-common webp-pixbuf-loader heif-gdk-pixbuf libavif-gdk-pixbuf)
TESTS=(xvfb xauth xdotool x11-xkb-utils parallel ffmpeg libxml2-utils poppler-utils graphviz locales
       binutils groff-base desktop-file-utils appstream libgtk-4-bin chromium)

need_on_debian() {
    local package missing=() sudo=()
    for package in "$@"; do
        [ "$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null | head -c 9)" = installed ] ||
            missing+=("$package")
    done
    [ ${#missing[@]} -gt 0 ] || return 0
    if [ "$(id -u)" != 0 ]; then
        if ! command -v sudo >/dev/null; then
            echo "Packages are missing, and there is no sudo. As root, run: apt-get install ${missing[*]}" >&2
            exit 1
        fi
        sudo=(sudo)
    fi
    echo "Installing: ${missing[*]}" >&2
    "${sudo[@]}" apt-get update -qq >&2 </dev/null || echo "Some package lists could not be refreshed." >&2
    "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2 </dev/null
}

# Elsewhere, only what can be probed is checked, and nothing is installed.
need_elsewhere() {
    local package missing=()
    for package in "$@"; do
        case $package in
            gcc) command -v cc ;;
            ninja-build) command -v ninja ;;
            pkgconf) command -v pkg-config ;;
            gettext) command -v msgfmt ;;
            xvfb) command -v xvfb-run ;;
            meson | xdotool | parallel | ffmpeg | chromium) command -v "$package" ;;
            libglib2.0-dev) pkg-config --exists 'glib-2.0 >= 2.74' ;;
            libjson-glib-dev) pkg-config --exists json-glib-1.0 ;;
            libarchive-dev) pkg-config --exists libarchive ;;
            libuchardet-dev) pkg-config --exists uchardet ;;
            liblua5.4-dev) pkg-config --exists lua5.4 || pkg-config --exists lua-5.4 || pkg-config --exists "lua >= 5.4" ;;
            libgtksourceview-5-dev) pkg-config --exists gtksourceview-5 ;;
            libsdl2-dev) pkg-config --exists sdl2 ;;
            libmd4c-dev) pkg-config --exists md4c ;;
            libpango1.0-dev) pkg-config --exists pangocairo ;;
            libgtk-4-dev) pkg-config --exists 'gtk4 >= 4.8' ;;
            libadwaita-1-dev) pkg-config --exists 'libadwaita-1 >= 1.2' ;;
            libcsv-dev) echo '#include <csv.h>' | cc -E - ;;
        esac >/dev/null 2>&1 || missing+=("$package")
    done
    [ ${#missing[@]} -gt 0 ] || return 0
    echo "Install your system's equivalents of these Debian packages, then run this again: ${missing[*]}" >&2
    exit 1
}

need() {
    if command -v apt-get >/dev/null && command -v dpkg-query >/dev/null; then
        need_on_debian "$@"
    else
        need_elsewhere "$@"
    fi
}
