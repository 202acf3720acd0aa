src_include = include_directories('.')

subdir('engine')
