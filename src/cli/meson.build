anysort = executable('anysort',
  files('bench.c', 'cli.c', 'estimate.c', 'job.c', 'list-options.c', 'list.c', 'main.c', 'merge.c', 'paper.c',
        'plot.c', 'progress.c', 'rank-terminal.c', 'rank.c', 'render.c', 'trace.c'),
  dependencies: [report_dep, teach_dep],
  install: true,
)
