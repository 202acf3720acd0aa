# Each instruction set is its own target, so its flags reach no other code.
vector_kernels = []
engine_args = []
if host_machine.cpu_family() == 'x86_64'
  avx2_args = ['-mavx2', '-mbmi', '-mbmi2', '-mpopcnt']
  avx512_args = avx2_args + ['-mavx512f', '-mavx512bw', '-mavx512dq', '-mavx512vl',
                             '-mavx512vbmi2', '-mavx512vpopcntdq']
  sanitized = get_option('b_sanitize') == 'none' ? [] : ['-DANY_SANITIZED']
  foreach isa, args : {'avx2': avx2_args, 'avx512': avx512_args}
    vector_kernels += static_library('kernels-' + isa, 'kernels' / isa + '.c',
      c_args: args + sanitized, include_directories: src_include, dependencies: glib_dep)
  endforeach
  engine_args += '-DANY_X86_KERNELS'
endif

subdir('algorithms')

engine_lib = static_library('engine',
  files(
    'curve.c',
    'estimators/ep.c',
    'estimators/estimator.c',
    'estimators/exact.c',
    'estimators/native.c',
    'estimators/scores.c',
    'gauge.c',
    'kernels/buckets.c',
    'kernels/dispatch.c',
    'kernels/neighbours.c',
    'kernels/portable.c',
    'kernels/scoreboard.c',
    'list.c',
    'metric.c',
    'order/beliefs.c',
    'order/diagram.c',
    'order/evidence-sample.c',
    'order/evidence.c',
    'order/extensions-count.c',
    'order/extensions-sample.c',
    'order/extensions.c',
    'order/gaussian.c',
    'order/gibbs.c',
    'order/hungarian.c',
    'order/inquiry.c',
    'order/order.c',
    'order/reduction.c',
    'shape.c',
    'sorter.c',
    'step.c',
    'trace.c',
  ),
  algorithm_sources,
  c_args: engine_args,
  link_whole: vector_kernels,
  dependencies: base_dep,
)
engine_dep = declare_dependency(link_with: engine_lib, dependencies: base_dep)
