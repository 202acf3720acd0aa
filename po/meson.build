# build-aux/update-po.sh renews the template: Meson's own target cannot read the lessons.
translations = i18n.gettext('anysort')[0]
