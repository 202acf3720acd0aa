show_lib = static_library('show',
  files(
    'assessment.c',
    'lab.c',
    'layout/anneal.c',
    'layout/run-layout.c',
    'layout/untangle.c',
    'narration.c',
    'runs.c',
    'view.c',
  ),
  dependencies: files_dep)
show_dep = declare_dependency(link_with: show_lib, dependencies: files_dep)
