example_resources = gnome.compile_resources('examples', 'examples.gresource.xml', c_name: 'any_examples')[0]

if get_option('gui')
  app_resources = gnome.compile_resources('app', 'app.gresource.xml',
    source_dir: ['.', '../ui'], c_name: 'any_app')[0]
  schemas = gnome.compile_schemas(build_by_default: true, depend_files: app_id + '.gschema.xml')
  schema_dir = meson.current_build_dir()
  install_data(app_id + '.gschema.xml', install_dir: get_option('datadir') / 'glib-2.0/schemas')
endif
