draw_lib = static_library('draw',
  files('arrangement.c', 'axes.c', 'chart.c', 'diagram-text.c', 'export.c', 'geometry.c', 'hasse.c',
        'hasse-legends.c', 'ink.c', 'lab.c',
        'legend.c', 'lettering.c', 'painter.c', 'panel-curve.c', 'panel-diagram.c',
        'cards.c', 'panel-estimate.c', 'panel-list.c', 'panel-words.c', 'scene-lanes.c', 'scene.c', 'show.c',
        'storyboard.c', 'theme.c',
        'untangle.c'),
  dependencies: [files_dep, pango_dep])
draw_dep = declare_dependency(link_with: draw_lib, dependencies: [files_dep, pango_dep])
