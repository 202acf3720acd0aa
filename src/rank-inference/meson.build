rank_inference_lib = static_library('rank-inference',
  files(
    'answer-model.c',
    'equal-classes.c',
    'next-question.c',
    'rank-estimate.c',
  ),
  dependencies: engine_dep)
rank_inference_dep = declare_dependency(link_with: rank_inference_lib, dependencies: engine_dep)
