report_deps = [batch_dep, ranking_dep, draw_dep]
report_lib = static_library('report',
  files(
    'comparison.c',
    'figure.c',
    'publish.c',
    'ranking-files.c',
  ),
  dependencies: report_deps)
report_dep = declare_dependency(link_with: report_lib, dependencies: report_deps)
