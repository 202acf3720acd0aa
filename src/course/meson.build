course_lib = static_library('course',
  files(
    'course.c',
    'examples.c',
    'hide-and-spotlight.c',
    'lesson-file.c',
    'scene/lesson-outline.c',
    'scene/prepared-scene.c',
    'tasks/exercise.c',
  ),
  example_resources,
  dependencies: draw_dep)
course_dep = declare_dependency(link_with: course_lib, dependencies: draw_dep)
