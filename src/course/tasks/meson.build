# The table of tasks, in menu order. The row 'some-name' stands for the file task-some-name.c, which
# defines any_some_name_task.
tasks = [
  'settled-pairs',
  'greatest-rho',
  'next-pair',
]

task_sources = files('exercise.c', 'all-tasks.c')
rows = []
foreach id : tasks
  task_sources += files('task-@0@.c'.format(id))
  rows += 'ROW(any_@0@_task)'.format(id.underscorify())
endforeach
configure_file(output: 'table.h', configuration: {'ANY_TASKS(ROW)': ' '.join(rows)})
