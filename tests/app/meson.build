# Each of these drives the real window, on a display of its own, with real key presses and clicks.
window_env = test_env + {
  # The tests stay off the user's buses. To start one, libdbus would fork, which can hang under ASan.
  'DBUS_SESSION_BUS_ADDRESS': 'disabled:',
  'DBUS_SYSTEM_BUS_ADDRESS': 'disabled:',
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
driver_lib = static_library('driver', 'driver.c', 'gtk-leaks.c', include_directories: '..', dependencies: app_headers_dep)

# The extra parts of each program.
window_tests = {
  'course/course': [],
  'explore/explore': [],
  'explore/editor': [],
  'benchmark/benchmark': [],
  'rank/rank': [],
  'pages': [],
  'french': [],
}

# schedule.c takes the place of these functions, which needs a linker such as GNU's.
if cc.has_link_argument('-Wl,--wrap=any_work_start')
  wrap_args = []
  foreach function : ['any_work_start', 'g_task_run_in_thread', 'any_runner_run', 'g_file_monitor_file',
                      'g_timeout_add', 'g_timeout_add_once', 'gdk_frame_clock_get_frame_time', 'adw_animation_play']
    wrap_args += '-Wl,--wrap=' + function
  endforeach
  schedule_lib = static_library('schedule', 'schedule.c', include_directories: '..', dependencies: app_headers_dep)
  schedule_dep = declare_dependency(link_whole: schedule_lib, link_args: wrap_args)
  random_dialogs_dep = declare_dependency(sources: 'random-dialogs.c', link_args: '-Wl,--wrap=any_choose_file')
  window_tests += {'random-actions': [schedule_dep, random_dialogs_dep], 'random-lessons': [schedule_dep]}
endif

# Beside those of the display.
window_test_packages = {
  'rank': 'x11-xkb-utils ffmpeg webp-pixbuf-loader heif-gdk-pixbuf libavif-gdk-pixbuf',
  'french': 'locales',
}

foreach path, parts : window_tests
  name = fs.name(path)
  program = executable('test-app-' + name, fs.parent(path) / 'test-' + name + '.c',
    link_with: driver_lib, dependencies: [app_dep, support_dep, parts])
  packages = 'xvfb xdotool ' + window_test_packages.get(name, '')
  priority = name == 'random-actions' ? 3 : 1
  # The Benchmark page starts by sorting 40 lists of 1000 items, which sanitizers make about ten
  # times slower. That test then needs the cores to itself, and goes first so that none stays idle.
  runs_alone = name == 'benchmark' and get_option('b_sanitize') != 'none'
  if runs_alone
    priority = 4
  endif
  test(name, env, suite: 'app', env: window_env, protocol: 'tap', timeout: 600,
    args: unless_lacking + [packages] + on_display + [program, '--tap'],
    depends: [schemas, translations, anysort], is_parallel: not runs_alone, priority: priority)
endforeach

# The templates name our own widgets, which GTK's validator cannot know. It checks the other files;
# the tests above build every template, with warnings fatal.
test('ui-files', env, suite: 'data', env: window_env,
  args: unless_lacking + ['xvfb libxml2-utils libgtk-4-bin'] + on_display + ['sh', '-ec',
  'cd "$0"; xmllint --noout *.ui */*.ui; gtk4-builder-tool validate widgets/view-menu.ui',
  meson.project_source_root() / 'ui'])
