released_client = executable('released-client', 'release/library/client.c', dependencies: libanysort_dep)
released_ranker_client = executable('released-ranker-client', 'release/library/ranker/client.c',
  dependencies: libanysort_dep)

test_env = {
  'G_DEBUG': 'fatal-warnings',
  'G_SLICE': 'always-malloc',
  'G_TEST_SRCDIR': meson.current_source_dir(),
  'G_TEST_BUILDDIR': meson.current_build_dir(),
  'LC_ALL': 'C.UTF-8',
  # Meson would otherwise fill fresh and freed memory with a byte that it draws at random.
  'MALLOC_PERTURB_': '165',
  'LSAN_OPTIONS': 'print_suppressions=0:suppressions=' + meson.current_source_dir() / 'leaks.supp',
  'TSAN_OPTIONS': 'halt_on_error=1:ignore_noninstrumented_modules=1',
  'ANYSORT': anysort.full_path(),
  'RELEASED_CLIENT': released_client.full_path(),
  'RELEASED_RANKER_CLIENT': released_ranker_client.full_path(),
  'LIBANYSORT': libanysort.full_path(),
}

support_lib = static_library('support', 'support.c', 'failure-report.c', dependencies: script_dep)
support_dep = declare_dependency(link_whole: support_lib, include_directories: '.', dependencies: script_dep)

fuzz_deps = [benchmark_dep, ranking_dep, export_dep]
fuzz_dep = declare_dependency(sources: 'fuzz/targets.c', dependencies: fuzz_deps)
fuzzer_lib = static_library('fuzzer', 'fuzz/fuzzer.c', dependencies: fuzz_deps)
if get_option('fuzz')
  executable('fuzzer', link_whole: fuzzer_lib, dependencies: fuzz_dep, link_args: '-fsanitize=fuzzer')
endif

suites = {
  'base': [[base_dep], ['machine', 'text']],
  'lib': [[rank_inference_dep, libanysort_dep], ['library', 'one-driver']],
  'fuzz': [[fuzz_dep], ['corpus']],
  'engine': [[view_model_dep, script_dep, plain_dep], ['order/order', 'linear-extensions/extensions', 'algorithms/algorithms', 'algorithms/epsort',
                                     'paper', 'list', 'trace', 'noise']],
  'files': [[ranking_dep], ['input', 'json-writer', 'cell-formats',
    'lists/import', 'lists/sheets', 'lists/text-formats']],
  'script': [[view_model_dep, lua_dep], ['scripts', 'sandbox', 'standard-library', 'homework']],
  'ranking': [[ranking_dep], ['ranking', 'ranking-file', 'robust']],
  'judge-program': [[judge_program_dep], ['judge-command']],
  'benchmark': [[benchmark_dep, plain_dep], ['results', 'checkpoint', 'shortcuts', 'failed-runs']],
  'view-model': [[view_model_dep], ['pair-map', 'line-by-line', 'sound']],
  'draw': [[draw_dep], ['hasse/layout', 'pictures/pictures']],
  'course': [[export_dep], ['lesson', 'course', 'panels']],
  'cli': [[benchmark_dep], ['commands', 'long-runs', 'render', 'rank', 'limits', 'french', 'reading', 'writing',
                        'script-files', 'fallible']],
  'release': [[files_dep], ['release']],
}

# The optional packages that a test needs, by its name. It is skipped where one cannot be had.
test_packages = {
  'library': 'binutils',
  'sound': 'ffmpeg',
  'long-runs': 'parallel',
  'render': 'ffmpeg poppler-utils libxml2-utils graphviz',
  'rank': 'poppler-utils libxml2-utils graphviz',
  'french': 'locales poppler-utils libxml2-utils',
  'reading': 'locales graphviz',
  'writing': 'ffmpeg',
  'script-files': 'locales poppler-utils',
  'fallible': 'poppler-utils',
  'release': 'ffmpeg poppler-utils',
}
env = find_program('env')
unless_lacking = ['bash', files('unless-lacking.sh')]

# These start first, so that no core is idle at the end.
long_tests = ['algorithms', 'scripts', 'homework', 'limits', 'writing', 'release', 'long-runs', 'rank', 'render']

foreach suite, contents : suites
  foreach path : contents[1]
    name = fs.name(path)
    program = executable('test-@0@-@1@'.format(suite, name), suite / fs.parent(path) / 'test-' + name + '.c',
      dependencies: [contents[0], support_dep])
    test(name, env, args: unless_lacking + [test_packages.get(name, ''), program, '--tap'],
      suite: name == 'limits' ? [suite, 'capped'] : suite, env: test_env, protocol: 'tap', timeout: 600,
      depends: [anysort, translations, released_client, released_ranker_client],
      priority: name in long_tests ? 1 : 0)
  endforeach
endforeach

# ThreadSanitizer must see the pipes and locks that this one uses, so it ignores no module.
judge_threads_test = executable('test-judge-threads', 'judge-program/test-judge-threads.c',
  dependencies: [judge_program_dep, support_dep])
test('judge-threads', judge_threads_test, args: '--tap', suite: ['judge-program', 'threads'],
  env: test_env + {'TSAN_OPTIONS': 'halt_on_error=1'}, protocol: 'tap', timeout: 300, depends: anysort)

page_test = executable('test-web-page', 'export/web/test-page.c', 'export/web/browser.c',
  dependencies: [export_dep, support_dep, dependency('gio-unix-2.0', include_type: 'system')])
test('page', env, args: unless_lacking + ['chromium', page_test, '--tap'],
  suite: 'web', env: test_env, protocol: 'tap', timeout: 300, depends: anysort, priority: 2)

# The validators may be installed after the build is set up, so the shell looks for them.
test('manual', env, args: unless_lacking + ['groff-base', 'sh', '-c', '! groff -man -k -ww -z "$0" 2>&1 | grep .', manual], suite: 'data')
test('completion', env, args: ['bash', files('completion.sh'), completion], env: test_env, depends: anysort, suite: 'data')
test('packages', env, args: ['bash', files('packages.sh')], suite: 'data')

if get_option('gui')
  test('desktop-file', env, args: unless_lacking + ['desktop-file-utils', 'desktop-file-validate', desktop_file], suite: 'data')
  test('metainfo', env, suite: 'data',
    args: unless_lacking + ['appstream', 'bash', files('metainfo.sh'), metainfo_file])
  test('schema', env, args: ['glib-compile-schemas', '--strict', '--dry-run', resources_dir], suite: 'data')
  test('file-types', env, args: unless_lacking + ['libxml2-utils', 'xmllint', '--noout', mime_file], suite: 'data')
  subdir('app')
endif
