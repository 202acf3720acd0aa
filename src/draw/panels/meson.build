# The table of panels, in menu order. The row 'some-name' stands for the file panel-some-name.c,
# which defines any_some_name_panel. Panels that share a place in the picture also keep this order.
panels = [
  'diagram',
  'estimate',
  'error',
  'list',
  'code',
  'words',
]

panel_sources = files('item-rows.c', 'lane-frame.c', 'pair-triangle.c', 'all-panels.c')
rows = []
foreach id : panels
  panel_sources += files('panel-@0@.c'.format(id))
  rows += 'ROW(any_@0@_panel)'.format(id.underscorify())
endforeach
configure_file(output: 'table.h', configuration: {'ANY_PANELS(ROW)': ' '.join(rows)})
