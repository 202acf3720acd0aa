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
}
driver_lib = static_library('driver', 'driver.c', dependencies: [app_headers_dep, support_dep])


foreach name : ['explore', 'pages', 'benchmark']
  program = executable('test-app-' + name, 'test-' + name + '.c',
    link_with: driver_lib, dependencies: [app_dep, support_dep])
  # Xvfb may be installed after the build is set up, so the shell looks for it.
  test(name, find_program('env'), suite: 'app', env: window_env, protocol: 'tap', timeout: 300,
    args: ['xvfb-run', '-a', '-s', '-screen 0 1400x900x24 -noreset', program, '--tap'],
    depends: schemas, is_parallel: false)
endforeach
