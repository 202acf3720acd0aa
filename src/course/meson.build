subdir('scene-kinds')
subdir('tasks')

course_lib = static_library('course',
  files(
    'course.c',
    'examples.c',
    'hide-and-spotlight.c',
    'lesson-file.c',
    'scene/key-reader.c',
    'scene/key-writer.c',
    'scene/lesson-key-index.c',
    'scene/list-source.c',
    'scene/prepared-scene.c',
    'scene/scene.c',
    'scene/sort-settings.c',
  ),
  scene_kind_sources,
  task_sources,
  example_resources,
  dependencies: draw_dep)
course_dep = declare_dependency(link_with: course_lib, dependencies: draw_dep)
