# shellcheck shell=bash disable=SC2034
# The Debian packages that Anysort uses, and functions that install them. Sourced by ./run and CI.

LIBRARIES=(libglib2.0-dev libjson-glib-dev libcsv-dev libarchive-dev libuchardet-dev libmd4c-dev
           libmd4c-html0-dev liblua5.4-dev libcairo2-dev libpango1.0-dev)
HEADLESS=(gcc libc6-dev meson ninja-build pkgconf gettext fonts-inter fonts-dejavu-core "${LIBRARIES[@]}")
WINDOW=(libgtk-4-dev libadwaita-1-dev libgtksourceview-5-dev libsdl2-dev libpng-dev adwaita-icon-theme
        librsvg2-common)

# Anysort builds and runs without these. tests/meson.build says which tests use which.
PICTURE_LOADERS=(webp-pixbuf-loader heif-gdk-pixbuf libavif-gdk-pixbuf)
TEST_TOOLS=(xvfb xauth xdotool x11-xkb-utils parallel ffmpeg libxml2-utils poppler-utils graphviz locales
            binutils groff-base desktop-file-utils appstream libgtk-4-bin chromium)

# The optional packages that apt could not install, so that it is not asked again at each start.
UNAVAILABLE_FILE=$(dirname "${BASH_SOURCE[0]}")/../.cache/unavailable-packages

has_apt() {
    command -v apt-get >/dev/null && command -v dpkg-query >/dev/null
}

# probe PACKAGE: whether what it provides is here. The status is 2 if there is no way to tell.
probe() {
    case $1 in
        gcc) command -v cc ;;
        ninja-build) command -v ninja ;;
        pkgconf) command -v pkg-config ;;
        gettext) command -v msgfmt ;;
        xvfb) command -v Xvfb ;;
        x11-xkb-utils) command -v setxkbmap ;;
        libxml2-utils) command -v xmllint ;;
        poppler-utils) command -v pdftotext ;;
        graphviz) command -v dot ;;
        binutils) command -v nm ;;
        groff-base) command -v groff ;;
        desktop-file-utils) command -v desktop-file-validate ;;
        appstream) command -v appstreamcli ;;
        libgtk-4-bin) command -v gtk4-builder-tool ;;
        locales) test -e /usr/share/i18n/locales/fr_FR ;;
        meson | xauth | xdotool | parallel | ffmpeg | chromium) command -v "$1" ;;
        libglib2.0-dev) pkg-config --exists 'glib-2.0 >= 2.74' ;;
        libjson-glib-dev) pkg-config --exists json-glib-1.0 ;;
        libarchive-dev) pkg-config --exists libarchive ;;
        libuchardet-dev) pkg-config --exists uchardet ;;
        liblua5.4-dev) pkg-config --exists lua5.4 || pkg-config --exists lua-5.4 || pkg-config --exists "lua >= 5.4" ;;
        libgtksourceview-5-dev) pkg-config --exists gtksourceview-5 ;;
        libsdl2-dev) pkg-config --exists sdl2 ;;
        libmd4c-dev) pkg-config --exists md4c ;;
        libmd4c-html0-dev) pkg-config --exists md4c-html ;;
        libpango1.0-dev) pkg-config --exists pangocairo ;;
        libgtk-4-dev) pkg-config --exists 'gtk4 >= 4.8' ;;
        libadwaita-1-dev) pkg-config --exists 'libadwaita-1 >= 1.2' ;;
        libcsv-dev) echo '#include <csv.h>' | cc -E - ;;
        *) return 2 ;;
    esac >/dev/null 2>&1 || return 1
}

is_missing() {
    local status=0
    if has_apt; then
        [ "$(dpkg-query -W -f '${db:Status-Status}' "$1" 2>/dev/null | head -c 9)" != installed ]
    else
        probe "$1" || status=$?
        [ "$status" = 1 ]
    fi
}

can_install() {
    has_apt && { [ "$(id -u)" = 0 ] || command -v sudo >/dev/null; }
}

as_root() {
    if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi >&2 </dev/null
}

apt_install() {
    if [ -z "${has_package_lists:-}" ]; then
        as_root apt-get update -qq || echo "Some package lists could not be refreshed." >&2
        has_package_lists=yes
    fi
    echo "Installing: $*" >&2
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@"
}

# need PACKAGE...: installs those that are missing, or ends the script.
need() {
    local package missing=()
    for package in "$@"; do
        if is_missing "$package"; then missing+=("$package"); fi
    done
    if [ ${#missing[@]} = 0 ]; then
        return
    elif ! has_apt; then
        echo "Install your system's equivalents of these Debian packages, then run this again: ${missing[*]}" >&2
    elif ! can_install; then
        echo "Packages are missing, and there is no sudo. As root, run: apt-get install ${missing[*]}" >&2
    elif apt_install "${missing[@]}"; then
        return
    else
        echo "These packages are needed, and apt could not install them: ${missing[*]}" >&2
    fi
    exit 1
}

# A program counts wherever it came from, such as a browser that is a snap.
is_lacking() {
    is_missing "$1" && ! probe "$1"
}

# One package that apt does not have would keep it from installing any.
install_what_apt_has() {
    local package
    apt_install "$@" && return
    for package in "$@"; do
        if [ $# = 1 ] || ! apt_install "$package"; then
            mkdir -p "$(dirname "$UNAVAILABLE_FILE")"
            echo "$package" >>"$UNAVAILABLE_FILE"
        fi
    done
}

# want PACKAGE...: installs those that can be had, and sets LACKING to the names of the others.
want() {
    local package untried=()
    for package in "$@"; do
        if is_lacking "$package" && ! grep -qsxF "$package" "$UNAVAILABLE_FILE"; then untried+=("$package"); fi
    done
    if [ ${#untried[@]} != 0 ] && can_install; then install_what_apt_has "${untried[@]}"; fi
    LACKING=
    for package in "$@"; do
        if is_lacking "$package"; then LACKING+=${LACKING:+ }$package; fi
    done
}
