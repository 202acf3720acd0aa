# The table of the kinds of scene. The row 'some-name' stands for any_some_name_kind, which one of
# the files below defines. A lesson that names no page has the kind of the first row.
scene_kinds = [
  'explore',
  'compare',
  'estimators',
  'try',
  'benchmark',
]

scene_kind_sources = files(
  'all-kinds.c',
  'benchmark-scene.c',
  'estimators-scene.c',
  'run-scene.c',
  'try-scene.c',
)

rows = []
foreach id : scene_kinds
  rows += 'ROW(any_@0@_kind)'.format(id.underscorify())
endforeach
configure_file(output: 'table.h', configuration: {'ANY_SCENE_KINDS(ROW)': ' '.join(rows)})
