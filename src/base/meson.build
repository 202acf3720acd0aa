base_deps = [glib_dep, math_dep, threads_dep]
base_lib = static_library('base',
  files(
    'arena.c',
    'base.c',
    'duration-text.c',
    'item-names.c',
    'machine-limits.c',
    'program-setup.c',
    'sort-by-key.c',
    'text.c',
  ),
  include_directories: src_include,
  dependencies: base_deps)
base_dep = declare_dependency(link_with: base_lib, include_directories: src_include, dependencies: base_deps)
