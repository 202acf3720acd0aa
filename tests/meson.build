test_env = {
  'G_DEBUG': 'fatal-warnings',
  'G_SLICE': 'always-malloc',
  'G_TEST_SRCDIR': meson.current_source_dir(),
  'G_TEST_BUILDDIR': meson.current_build_dir(),
  'LC_ALL': 'C.UTF-8',
  'LSAN_OPTIONS': 'print_suppressions=0:suppressions=' + meson.current_source_dir() / 'leaks.supp',
  'TSAN_OPTIONS': 'halt_on_error=1:ignore_noninstrumented_modules=1',
  'ANYSORT': anysort.full_path(),
}

support_lib = static_library('support', 'support.c', dependencies: [engine_dep, gio_dep])
support_dep = declare_dependency(link_with: support_lib, include_directories: '.', dependencies: gio_dep)

suites = {
  'engine': [[engine_dep, plain_dep], ['paper', 'algorithms', 'order', 'list', 'trace', 'extensions', 'epsort']],
  'ranking': [[ranking_dep], ['ranking', 'log', 'import']],
  'batch': [[batch_dep, plain_dep], ['results', 'journal']],
  'draw': [[draw_dep], ['layout', 'pictures']],
  'teach': [[teach_dep], ['lesson']],
  'cli': [[batch_dep], ['commands', 'long-runs', 'render', 'rank']],
}

foreach suite, contents : suites
  foreach name : contents[1]
    program = executable('test-@0@-@1@'.format(suite, name), suite / 'test-' + name + '.c',
      dependencies: [contents[0], support_dep])
    test(name, program, suite: suite, env: test_env, protocol: 'tap', args: '--tap', timeout: 300,
      depends: suite == 'cli' ? anysort : [], priority: name == 'algorithms' ? 1 : 0)
  endforeach
endforeach

if get_option('gui')
  subdir('app')
endif
