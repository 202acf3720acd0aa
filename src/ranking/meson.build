ranking_deps = [ranker_dep, files_dep, gio_dep]
ranking_lib = static_library('ranking',
  files(
    'export.c',
    'hearing.c',
    'history.c',
    'judge-command.c',
    'judge-pool.c',
    'judge.c',
    'newcomers.c',
    'ranking-file.c',
    'ranking-folder.c',
    'ranking.c',
    'roster.c',
    'standings-text.c',
    'standings.c',
  ),
  dependencies: ranking_deps)
ranking_dep = declare_dependency(link_with: ranking_lib, dependencies: ranking_deps)
