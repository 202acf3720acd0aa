lua_dep = dependency('lua5.4', 'lua-5.4', 'lua54', 'lua', version: ['>= 5.4', '< 5.5'], include_type: 'system')
script_lib = static_library('script',
  files(
    'check-lists.c',
    'lua-order.c',
    'name-lookup.c',
    'sandbox/error-hints.c',
    'sandbox/library-guards.c',
    'sandbox/local-variables.c',
    'sandbox/pattern-cost.c',
    'sandbox/sandbox.c',
    'sandbox/standard-library.c',
    'script-check.c',
    'script-loader.c',
    'script-playback.c',
    'script-recording.c',
    'sort-result.c',
  ),
  script_resources,
  dependencies: [files_dep, lua_dep])
script_dep = declare_dependency(link_with: script_lib, dependencies: files_dep)
