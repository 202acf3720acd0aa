batch_lib = static_library('batch',
  files(
    'checkpoint.c',
    'judgements.c',
    'plan-json.c',
    'plan.c',
    'presets.c',
    'record.c',
    'result-json.c',
    'result-table.c',
    'result.c',
    'runner.c',
    'samples.c',
    'shard.c',
    'trial.c',
  ),
  dependencies: [script_dep, gio_dep])
batch_dep = declare_dependency(link_with: batch_lib, dependencies: [script_dep, gio_dep])
