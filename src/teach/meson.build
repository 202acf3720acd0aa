teach_lib = static_library('teach',
  files(
    'examples.c',
    'lesson-file.c',
    'lesson-outline.c',
    'lesson.c',
    'staging.c',
    'task.c',
  ),
  example_resources,
  dependencies: [report_dep, gio_dep])
teach_dep = declare_dependency(link_with: teach_lib, dependencies: [report_dep, gio_dep])
