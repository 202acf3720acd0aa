src_include = include_directories('.')

subdir('engine')
subdir('files')
subdir('batch')
subdir('draw')
subdir('report')
subdir('cli')
