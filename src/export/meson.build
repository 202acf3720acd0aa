export_deps = [course_dep, ranking_dep]
export_lib = static_library('export',
  files(
    'course-export.c',
    'movie-encoder.c',
    'paper-comparison.c',
    'ranking-export.c',
    'ranking-picture.c',
    'result-export.c',
    'run-export.c',
    'web/exercise-data.c',
    'web/page-data.c',
    'web/picture-table.c',
    'web/web-page.c',
  ),
  web_resources,
  dependencies: export_deps)
export_dep = declare_dependency(link_with: export_lib, dependencies: export_deps)
