ranking_lib = static_library('ranking',
  files(
    'export.c',
        'hearing.c',
    'history.c',
    'judge.c',
    'knowledge.c',
    'newcomers.c',
        'questions.c',
    'ranking-file.c',
    'ranking-folder.c',
    'ranking.c',
    'standings.c',
  ),
  dependencies: [files_dep, gio_dep])
ranking_dep = declare_dependency(link_with: ranking_lib, dependencies: [files_dep, gio_dep])
