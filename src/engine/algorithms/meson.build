# The table of algorithms, in menu order. The row 'some-name' stands for the file some-name.c, which
# defines any_some_name. A variant has no file of its own: it is defined beside its original.
algorithms = [
  'corsort',
  'multizip',
  'asort',
  'quicksort',
  'merge-top-down',
  'merge-bottom-up',
  'binary-insertion',
  'ford-johnson',
  'heapsort',
  'shellsort',
  'corsort-delta-sum',
  'corsort-rho-max',
  'corsort-rho-sum',
  'epsort',
  'epsort-robust',
  'swiss',
]

algorithm_sources = files('all-algorithms.c', 'by-hand.c', 'merge.c', 'partition.c')
rows = []
foreach id : algorithms
  if fs.exists(id + '.c')
    algorithm_sources += files(id + '.c')
  endif
  rows += 'ROW(any_@0@)'.format(id.underscorify())
endforeach
configure_file(output: 'table.h', configuration: {'ANY_ALGORITHMS(ROW)': ' '.join(rows)})
