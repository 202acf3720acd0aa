#!/usr/bin/env bash
# Renews po/POTFILES, the template and the translations. With --check it changes nothing, and fails
# if one of them is out of date or a translation is incomplete.
set -euo pipefail
cd "$(dirname "$0")/.."
export LC_ALL=C.UTF-8
fresh=$(mktemp -d)
trap 'rm -r "$fresh"' EXIT

{
    grep -rlE '\b(N?_|ngettext)\(' src --include '*.[ch]'
    grep -rl translatable ui
    ls resources/*.in resources/*.gschema.xml resources/examples/*.lesson
} | sort >"$fresh/POTFILES"

extract() {
    xgettext --from-code=UTF-8 --add-location=file --add-comments=Translators --package-name=anysort \
        --copyright-holder='The Anysort authors' --output="$fresh/anysort.pot" --files-from=- "$@"
}
grep -v '\.lesson$' "$fresh/POTFILES" | extract --keyword=_ --keyword=N_ --keyword=C_:1c,2 --flag=_:1:pass-c-format \
    --flag=any_fail:3:c-format --flag=any_toast:2:c-format
# The key of a script that a lesson carries has a dot, at which xgettext warns.
grep '\.lesson$' "$fresh/POTFILES" | extract --join-existing --language=Desktop --keyword --keyword=Title --keyword=Caption 2>/dev/null
sed -n 's/^\(name\|about\) = \(".*"\)$/gettext(\2)/p' resources/scripts/*.lua |
    xgettext --from-code=UTF-8 --add-location=file --join-existing --language=C --package-name=anysort \
        --copyright-holder='The Anysort authors' --output="$fresh/anysort.pot" -
sed -i '/^"POT-Creation-Date/d' "$fresh/anysort.pot"

if [ "${1:-}" = --check ]; then
    diff po/POTFILES "$fresh/POTFILES"
    msgcmp --use-untranslated --use-fuzzy po/anysort.pot "$fresh/anysort.pot"
    for po in po/*.po; do
        msgfmt --check-format --output-file=/dev/null "$po"
        msgcmp "$po" "$fresh/anysort.pot"
    done
else
    cp "$fresh/POTFILES" "$fresh/anysort.pot" po/
    for po in po/*.po; do msgmerge --quiet --update --backup=none "$po" po/anysort.pot; done
fi
