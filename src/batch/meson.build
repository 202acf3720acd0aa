batch_lib = static_library('batch',
  files('journal.c', 'plan-json.c', 'plan.c', 'presets.c', 'result-json.c', 'result-table.c',
        'result.c', 'runner.c', 'samples.c', 'trial.c'),
  dependencies: [files_dep, gio_dep])
batch_dep = declare_dependency(link_with: batch_lib, dependencies: [files_dep, gio_dep])
