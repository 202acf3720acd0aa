lua_dep = dependency('lua5.4', 'lua-5.4', 'lua54', 'lua', version: ['>= 5.4', '< 5.5'], include_type: 'system')
script_lib = static_library('script',
  files(
    'check-lists.c',
    'check.c',
    'guards.c',
    'hints.c',
    'library.c',
    'lookup.c',
    'lua-order.c',
    'pattern-cost.c',
    'playback.c',
    'sandbox.c',
    'shelf.c',
    'sort-result.c',
    'tape.c',
    'variables.c',
  ),
  script_resources,
  dependencies: [files_dep, lua_dep])
script_dep = declare_dependency(link_with: script_lib, dependencies: files_dep)
