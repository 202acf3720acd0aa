gtk_dep = dependency('gtk4', version: '>= 4.8', include_type: 'system')
adwaita_dep = dependency('libadwaita-1', version: '>= 1.2', include_type: 'system')

# Newer toolkits keep these interfaces, and must not warn about them.
toolkit_args = [
  '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8', '-DGDK_VERSION_MAX_ALLOWED=GDK_VERSION_4_8',
  '-DADW_VERSION_MIN_REQUIRED=ADW_VERSION_1_2', '-DADW_VERSION_MAX_ALLOWED=ADW_VERSION_1_2',
]
app_deps = [export_dep, gtk_dep, adwaita_dep, dependency('libpng', include_type: 'system'),
            dependency('gtksourceview-5', include_type: 'system'), dependency('sdl2', version: '>= 2.0.16', include_type: 'system')]

app_lib = static_library('app',
  files(
    'application.c',
    'benchmark/bench-form.c',
    'benchmark/bench-page.c',
    'course/course-bar.c',
    'course/course-editor.c',
    'course/current-course.c',
    'course/task-line.c',
    'estimators/estimators-page.c',
    'explore/algorithm-chooser.c',
    'explore/list-bar.c',
    'explore/playback-bar.c',
    'explore/run-controls.c',
    'explore/run-model.c',
    'explore/run-page.c',
    'explore/score-table.c',
    'explore/script-editor.c',
    'explore/script-source.c',
    'explore/script-view.c',
    'explore/try-page.c',
    'help.c',
    'rank/import-bar.c',
    'rank/rank-card.c',
    'rank/rank-page.c',
    'rank/rank-session.c',
    'rank/rank-sidebar.c',
    'rank/rank-start.c',
    'rank/recent-rankings.c',
    'rank/thumbnail.c',
    'services/background-save.c',
    'services/background-work.c',
    'services/dialogs.c',
    'services/drafts.c',
    'services/settings.c',
    'services/speaker.c',
    'services/widget-helpers.c',
    'widgets/busy-overlay.c',
    'widgets/canvas.c',
    'widgets/diagram-canvas.c',
    'widgets/error-line.c',
    'widgets/export-dialog.c',
    'widgets/glossary-tooltip.c',
    'widgets/page.c',
    'widgets/script-menu.c',
    'widgets/text-list.c',
    'window-actions.c',
    'window-files.c',
    'window.c',
  ),
  app_resources,
  c_args: toolkit_args,
  dependencies: app_deps,
)
app_headers_dep = declare_dependency(compile_args: toolkit_args, dependencies: app_deps)
app_dep = declare_dependency(link_whole: app_lib, dependencies: app_headers_dep)

anysort_gui = executable('anysort-gui', 'main.c', dependencies: app_dep, install: true)
