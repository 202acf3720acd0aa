project('anysort', 'c',
  version: '0.3.0',
  license: 'MIT',
  meson_version: '>= 1.0.0',
  default_options: ['c_std=c11', 'warning_level=2', 'optimization=3', 'debug=true'],
)

cc = meson.get_compiler('c')
app_id = 'org.anysort.Anysort'

add_project_arguments(
  '-D_GNU_SOURCE',
  '-D_DARWIN_C_SOURCE',
  '-DGETTEXT_PACKAGE="anysort"',
  '-DG_LOG_DOMAIN="Anysort"',
  '-DANY_APP_ID="@0@"'.format(app_id),
  '-DANY_VERSION="@0@"'.format(meson.project_version()),
  '-DANY_LOCALE_DIR="@0@"'.format(get_option('prefix') / get_option('localedir')),
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74',
  '-DGLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_74',
  cc.get_supported_arguments(
    # Fused multiply-adds would make results depend on the instruction set.
    '-ffp-contract=off',
    # GCC would otherwise turn the kernels' branch-free steps into branches.
    '-fno-split-paths',
    '-Wshadow', '-Wmissing-prototypes', '-Wformat=2', '-Wno-format-nonliteral', '-Wvla',
  ),
  language: 'c',
)

math_dep = cc.find_library('m', required: false)
threads_dep = dependency('threads')
glib_dep = dependency('glib-2.0', version: '>= 2.74', include_type: 'system')
gio_dep = dependency('gio-2.0', include_type: 'system')
json_dep = dependency('json-glib-1.0', include_type: 'system')
pango_dep = dependency('pangocairo', include_type: 'system')

fs = import('fs')
gnome = import('gnome')
i18n = import('i18n')

subdir('po')
subdir('resources')
subdir('src')
if get_option('tests')
  subdir('bench')
  subdir('tests')
endif

install_subdir('docs', install_dir: datadir / 'doc/anysort')
install_data('README.md', install_dir: datadir / 'doc/anysort')
