teach_lib = static_library('teach',
  files(
    'examples.c',
    'lesson-file.c',
    'lesson.c',
    'movie.c',
    'render.c',
  ),
  example_resources,
  dependencies: [draw_dep, gio_dep])
teach_dep = declare_dependency(link_with: teach_lib, dependencies: [draw_dep, gio_dep])
