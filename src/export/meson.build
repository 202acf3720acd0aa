export_lib = static_library('export',
  files(
    'movie.c',
    'render.c',
  ),
  dependencies: web_dep)
export_dep = declare_dependency(link_with: export_lib, dependencies: web_dep)
