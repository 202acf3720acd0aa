draw_lib = static_library('draw',
  files('arrangement.c', 'axes.c', 'chart.c', 'export.c', 'geometry.c', 'hasse.c', 'ink.c',
        'legend.c', 'lettering.c', 'painter.c', 'panel-curve.c', 'panel-diagram.c',
        'panel-estimate.c', 'panel-list.c', 'panel-words.c', 'scene.c', 'show.c', 'theme.c',
        'untangle.c'),
  dependencies: [files_dep, pango_dep])
draw_dep = declare_dependency(link_with: draw_lib, dependencies: [files_dep, pango_dep])
