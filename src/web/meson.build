web_lib = static_library('web',
  files(
    'gallery.c',
    'page.c',
    'reel.c',
  ),
  web_resources,
  dependencies: teach_dep)
web_dep = declare_dependency(link_with: web_lib, dependencies: teach_dep)
