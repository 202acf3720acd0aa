#!/usr/bin/env bash
# Makes the pictures in docs/images from the real program. With --plots it also runs the
# benchmarks behind the plots, which takes about six minutes on two cores.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
images=$root/docs/images anysort=$root/build/src/cli/anysort

if [ -z "${ON_OWN_DISPLAY:-}" ]; then
    # shellcheck source=build-aux/packages.sh
    source "$root/build-aux/packages.sh"
    need imagemagick
    "$root/run" test --list >/dev/null
    ON_OWN_DISPLAY=1 SCREEN=1280x800 exec bash "$root/tests/app/on-display.sh" "$root/build-aux/screenshots.sh" "$@"
fi

scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT
cd "$scratch"
mkdir -p "$images" glib-2.0/settings
export XDG_CONFIG_HOME=$scratch XDG_DATA_HOME=$scratch GSETTINGS_BACKEND=keyfile LC_ALL=C.UTF-8 \
    GDK_BACKEND=x11 GSK_RENDERER=cairo GTK_A11Y=none ADW_DISABLE_PORTAL=1

# shoot NAME THEME KEYS ARGUMENT...
shoot() {
    printf "[org/anysort/Anysort]\ntheme='%s'\noffer-course=false\nwindow-size=(1280, 800)\n" "$2" >glib-2.0/settings/keyfile
    "$root/build/src/app/anysort-gui" "${@:4}" &
    xdotool search --sync --onlyvisible --name '^Anysort$' windowfocus --sync mousemove 2 2 sleep 1.5
    for key in $3; do xdotool key "$key" sleep 0.05; done
    sleep 1.5
    import -window root -strip "$images/$1.png"
    xdotool key ctrl+q
    wait $!
}

# lesson FILE KEY=VALUE...
lesson() {
    printf '%s\n' '[Anysort Lesson]' Version=1 "${@:2}" >"$1"
}

lesson epsort.lesson Page=explore Size=14 Seed=1 Curves=epsort:ep Step=15
lesson thousand.lesson Page=explore Size=1000 Seed=1 Curves=corsort:rho Step=2500
printf '%s\n' 'Tarte Tatin' Tiramisu Baklava Pavlova Mochi Cheesecake Flan Churros 'Panna cotta' >desserts.txt
# shellcheck disable=SC2016
"$anysort" rank desserts.txt --seed 1 --budget 11 --save desserts.ranking \
    --judge 'expr "$1" \< "$2" >/dev/null && echo 1 || echo 2' >/dev/null 2>&1

shoot course light 'n n n n n n n Up Return' --example course
shoot compare light 'Right Right Right Right' --example figure-1
shoot estimators light '' --example figure-3
shoot thousand dark '' thousand.lesson
shoot epsort-bars light '' epsort.lesson
shoot rank light '' desserts.ranking
"$anysort" render --example figure-4 --storyboard --size 1280x720 --output "$images/storyboard.png"
"$anysort" render -n 7 --seed 56 --size 960x540 --seconds 13 --output "$images/corsort.gif"
"$anysort" render --example figure-4 --output "$root/docs/figure-4.html"

if [ "${1:-}" = --plots ]; then
    "$anysort" bench paper --only figure-5,figure-6 --output plots
    "$anysort" bench paper --only epsort --lists 1000 --output plots
    cp plots/{figure-5,figure-6,epsort}.png "$images"
fi
