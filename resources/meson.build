resources_dir = meson.current_source_dir()
datadir = get_option('datadir')

example_resources = gnome.compile_resources('examples', 'examples.gresource.xml', c_name: 'any_examples')[0]

web_resources = gnome.compile_resources('web', 'web.gresource.xml', c_name: 'any_web')[0]
script_resources = gnome.compile_resources('scripts', 'scripts.gresource.xml', c_name: 'any_scripts')[0]

manual = files('anysort.1')
completion = files('anysort.bash')
install_man(manual)
install_data(completion, rename: 'anysort', install_dir: datadir / 'bash-completion/completions')

if get_option('gui')
  app_resources = gnome.compile_resources('app', 'app.gresource.xml',
    source_dir: ['.', '../ui'], c_name: 'any_app')[0]
  schemas = gnome.compile_schemas(build_by_default: true, depend_files: app_id + '.gschema.xml')
  schema_dir = meson.current_build_dir()

  po_dir = meson.project_source_root() / 'po'
  desktop_file = i18n.merge_file(input: app_id + '.desktop.in', output: app_id + '.desktop',
    type: 'desktop', po_dir: po_dir, install: true, install_dir: datadir / 'applications')
  metainfo_file = i18n.merge_file(input: app_id + '.metainfo.xml.in', output: app_id + '.metainfo.xml',
    po_dir: po_dir, install: true, install_dir: datadir / 'metainfo')
  mime_file = files(app_id + '.mime.xml')

  install_data(mime_file, rename: app_id + '.xml', install_dir: datadir / 'mime/packages')
  install_data(app_id + '.gschema.xml', install_dir: datadir / 'glib-2.0/schemas')
  install_data('icons' / app_id + '.svg', install_dir: datadir / 'icons/hicolor/scalable/apps')
  install_data('icons' / app_id + '-symbolic.svg', install_dir: datadir / 'icons/hicolor/symbolic/apps')
  install_man('anysort-gui.1')
  gnome.post_install(glib_compile_schemas: true,
    update_desktop_database: find_program('update-desktop-database', required: false).found(),
    update_mime_database: find_program('update-mime-database', required: false).found(),
    gtk_update_icon_cache: find_program('gtk4-update-icon-cache', 'gtk-update-icon-cache', required: false).found())
endif
