csv_dep = cc.find_library('csv', has_headers: 'csv.h')
files_lib = static_library('files',
  files(
    'document.c',
    'input.c',
    'lists/import-table.c',
    'lists/import.c',
    'lists/table.c',
    'named-order.c',
    'number-list.c',
    'output.c',
    'place.c',
  ),
  dependencies: [engine_dep, json_dep, gio_dep, csv_dep])
files_dep = declare_dependency(link_with: files_lib, dependencies: [engine_dep, json_dep, gio_dep])
