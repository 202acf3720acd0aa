ranking_deps = [rank_inference_dep, files_dep, gio_dep]
ranking_lib = static_library('ranking',
  files(
    'history-model.c',
    'history.c',
    'new-items.c',
    'ranking-file.c',
    'ranking-folder.c',
    'ranking.c',
    'standings-formats.c',
    'standings-wording.c',
    'standings.c',
  ),
  dependencies: ranking_deps)
ranking_dep = declare_dependency(link_with: ranking_lib, dependencies: ranking_deps)
