csv_dep = cc.find_library('csv', has_headers: 'csv.h')
ranking_lib = static_library('ranking',
  files(
    'export.c',
    'import-table.c',
    'import.c',
    'judge.c',
    'knowledge.c',
    'ledger.c',
    'log.c',
    'ranking.c',
    'shelf.c',
    'standings.c',
    'table.c',
  ),
  dependencies: [files_dep, gio_dep, csv_dep])
ranking_dep = declare_dependency(link_with: ranking_lib, dependencies: [files_dep, gio_dep])
