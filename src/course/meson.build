course_lib = static_library('course',
  files(
    'examples.c',
    'hide-and-spotlight.c',
    'lesson-file.c',
    'lesson-outline.c',
    'lesson.c',
    'prepared-scene.c',
    'task.c',
  ),
  example_resources,
  dependencies: draw_dep)
course_dep = declare_dependency(link_with: course_lib, dependencies: draw_dep)
