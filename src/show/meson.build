show_lib = static_library('show',
  files(
    'assessment.c',
    'lab.c',
    'layout/cloud.c',
    'layout/heights.c',
    'layout/posts.c',
    'layout/run-layout.c',
    'layout/sifting.c',
    'layout/untangle.c',
    'narration.c',
    'pair-map.c',
    'runs.c',
    'view.c',
    'walk.c',
  ),
  dependencies: script_dep)
show_dep = declare_dependency(link_with: show_lib, dependencies: script_dep)
