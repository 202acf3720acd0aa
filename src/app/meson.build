gtk_dep = dependency('gtk4', version: '>= 4.8', include_type: 'system')
adwaita_dep = dependency('libadwaita-1', version: '>= 1.2', include_type: 'system')

# Newer toolkits keep these interfaces, and must not warn about them.
toolkit_args = [
  '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8', '-DGDK_VERSION_MAX_ALLOWED=GDK_VERSION_4_8',
  '-DADW_VERSION_MIN_REQUIRED=ADW_VERSION_1_2', '-DADW_VERSION_MAX_ALLOWED=ADW_VERSION_1_2',
]
app_deps = [report_dep, teach_dep, gtk_dep, adwaita_dep]

app_lib = static_library('app',
  files(
    'application.c',
    'bench-form.c',
    'bench-page.c',
    'canvas.c',
    'curve-chooser.c',
    'dialogs.c',
    'export-dialog.c',
    'lab-page.c',
    'list-bar.c',
    'page.c',
    'problem.c',
    'rank-card.c',
    'rank-lists.c',
    'rank-page.c',
    'rank-session.c',
    'rank-start.c',
    'recent.c',
    'rows.c',
    'run-page.c',
    'saving.c',
    'score-table.c',
    'settings.c',
    'stage.c',
    'transport.c',
    'try-page.c',
    'widgets.c',
    'window-actions.c',
    'window-files.c',
    'window.c',
    'work.c',
  ),
  app_resources,
  c_args: toolkit_args,
  dependencies: app_deps,
)
app_headers_dep = declare_dependency(compile_args: toolkit_args, dependencies: app_deps)
app_dep = declare_dependency(link_whole: app_lib, dependencies: app_headers_dep)

anysort_gui = executable('anysort-gui', 'main.c', dependencies: app_dep, install: true)
