benchmark_lib = static_library('benchmarks',
  files(
    'checkpoint-format.c',
    'checkpoint.c',
    'finished-lists.c',
    'list-record.c',
    'measure-list.c',
    'plan-json.c',
    'plan.c',
    'presets.c',
    'recorded-judgements.c',
    'result-json.c',
    'result-table.c',
    'result.c',
    'runner.c',
    'shard.c',
  ),
  dependencies: [script_dep, gio_dep])
benchmark_dep = declare_dependency(link_with: benchmark_lib, dependencies: [script_dep, gio_dep])
