judge_program_lib = static_library('judge-program',
  files(
    'judge-call.c',
    'judge-command.c',
    'judge-loop.c',
    'judge-pool.c',
  ),
  dependencies: ranking_dep)
judge_program_dep = declare_dependency(link_with: judge_program_lib, dependencies: ranking_dep)
