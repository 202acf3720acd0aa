test_env = {'G_DEBUG': 'fatal-warnings', 'G_SLICE': 'always-malloc', 'LC_ALL': 'C.UTF-8',
            'G_TEST_SRCDIR': meson.current_source_dir(),
            'G_TEST_BUILDDIR': meson.current_build_dir()}

suites = {
  'engine': [[engine_dep, plain_dep], ['paper', 'algorithms', 'order', 'list', 'trace']],
}

foreach suite, contents : suites
  foreach name : contents[1]
    program = executable('test-@0@-@1@'.format(suite, name), suite / 'test-' + name + '.c',
      dependencies: contents[0])
    test(name, program, suite: suite, env: test_env, protocol: 'tap', args: '--tap', timeout: 300)
  endforeach
endforeach
