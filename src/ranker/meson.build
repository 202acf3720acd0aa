ranker_lib = static_library('ranker',
  files(
    'classes.c',
    'knowledge.c',
    'outlook.c',
    'questions.c',
  ),
  dependencies: engine_dep)
ranker_dep = declare_dependency(link_with: ranker_lib, dependencies: engine_dep)
