files_lib = static_library('files', files(
    'document.c',
    'input.c',
    'output.c',
  ),
  dependencies: [engine_dep, json_dep])
files_dep = declare_dependency(link_with: files_lib, dependencies: [engine_dep, json_dep])
