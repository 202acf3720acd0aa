report_lib = static_library('report', files('comparison.c', 'figure.c', 'publish.c'),
  dependencies: [batch_dep, draw_dep])
report_dep = declare_dependency(link_with: report_lib, dependencies: [batch_dep, draw_dep])
