src_include = include_directories('.')

# Each folder is a target that links only those above it, so dependencies point one way.
subdir('base')
subdir('engine')
subdir('ranker')
subdir('lib')
subdir('files')
subdir('script')
subdir('batch')
subdir('ranking')
subdir('show')
subdir('draw')
subdir('report')
subdir('teach')
subdir('cli')
if get_option('gui')
  subdir('app')
endif
