# Each of these drives the real window, on a display of its own, with real key presses and clicks.
window_env = test_env + {
  'GDK_BACKEND': 'x11',
  'GSETTINGS_BACKEND': 'memory',
  'GSETTINGS_SCHEMA_DIR': schema_dir,
  'GSK_RENDERER': 'cairo',
  'GTK_A11Y': 'none',
  'GTK_USE_PORTAL': '0',
  'GIO_USE_VFS': 'local',
  'ADW_DISABLE_PORTAL': '1',
  'SDL_AUDIODRIVER': 'dummy',
}
window_env += gtk_dep.version().version_compare('>= 4.16') ? {'GDK_DISABLE': 'gl,vulkan'} : {'GDK_DEBUG': 'gl-disable'}
on_display = ['bash', files('on-display.sh')]
driver_lib = static_library('driver', 'driver.c', dependencies: [app_headers_dep, support_dep])


foreach path : ['course/course', 'explore/explore', 'explore/editor', 'benchmark/benchmark', 'rank/rank', 'pages', 'french', 'random-actions']
  name = fs.name(path)
  program = executable('test-app-' + name, fs.parent(path) / 'test-' + name + '.c',
    link_with: driver_lib, dependencies: [app_dep, support_dep])
  test(name, env, suite: 'app', env: window_env, protocol: 'tap', timeout: 600,
    args: on_display + [program, '--tap'],
    depends: [schemas, translations, anysort])
endforeach

# The templates name our own widgets, which GTK's validator cannot know. It checks the other files;
# the tests above build every template, with warnings fatal.
test('ui-files', env, suite: 'data', env: window_env, args: on_display + ['sh', '-ec',
  'cd "$0"; xmllint --noout *.ui */*.ui; gtk4-builder-tool validate widgets/view-menu.ui',
  meson.project_source_root() / 'ui'])
