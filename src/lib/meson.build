# Where the linker has no version scripts, it is given the pattern of the public names.
exports = '-Wl,--version-script=' + meson.current_source_dir() / 'anysort.map'
if host_machine.system() == 'darwin'
  exports = '-Wl,-exported_symbol,_anysort_*'
endif

libanysort = shared_library('anysort', 'anysort.c', 'ranker.c',
  version: '1.1.0',
  dependencies: rank_inference_dep,
  link_args: exports,
  link_depends: 'anysort.map',
  install: true,
)
libanysort_dep = declare_dependency(link_with: libanysort)

install_headers('anysort.h')
import('pkgconfig').generate(libanysort, filebase: 'anysort', name: 'libanysort',
  description: 'Sorting that can stop after any comparison')
