# Each instruction set is its own target, so its flags reach no other code.
instruction_sets = {}
engine_args = []
if host_machine.cpu_family() == 'x86_64'
  avx2_args = ['-mavx2', '-mbmi', '-mbmi2', '-mpopcnt']
  instruction_sets = {
    'simd128': ['-msse4.2', '-mpopcnt'],
    'avx2': avx2_args,
    'avx512': avx2_args + ['-mavx512f', '-mavx512bw', '-mavx512dq', '-mavx512vl', '-mavx512vbmi2', '-mavx512vpopcntdq'],
  }
  engine_args += '-DANY_X86_KERNELS'
elif host_machine.cpu_family() == 'aarch64' and host_machine.endian() == 'little'
  instruction_sets = {'simd128': []}
  engine_args += '-DANY_ARM_KERNELS'
endif
sanitized = get_option('b_sanitize') == 'none' ? [] : ['-DANY_SANITIZED']
vector_kernels = []
foreach isa, args : instruction_sets
  vector_kernels += static_library('kernels-' + isa, 'kernels' / isa + '.c',
    c_args: args + sanitized, include_directories: src_include, dependencies: glib_dep)
endforeach

subdir('algorithms')

engine_lib = static_library('engine',
  files(
    'algorithm-api/explanation.c',
    'algorithm-api/line-step.c',
    'algorithm-api/simulation.c',
    'comparison-counts.c',
    'curve.c',
    'estimators/ep.c',
    'estimators/estimator.c',
    'estimators/exact.c',
    'estimators/list-ranks.c',
    'estimators/list-shortcut.c',
    'estimators/merge-shortcut.c',
    'estimators/native.c',
    'estimators/scores.c',
    'kernels/corsort-delta-buckets.c',
    'kernels/corsort-rho-neighbours.c',
    'kernels/dispatch.c',
    'kernels/portable.c',
    'kernels/sorted-scores.c',
    'linear-extensions/extensions-count.c',
    'linear-extensions/extensions-sample.c',
    'linear-extensions/extensions.c',
    'linear-extensions/gibbs-sampler.c',
    'linear-extensions/hungarian-method.c',
    'list-shape.c',
    'list.c',
    'metric.c',
    'order/diagram.c',
    'order/merge-order.c',
    'order/order.c',
    'order/transitive-reduction.c',
    'running-estimator.c',
    'sorter.c',
    'statistics/avoided-pairs.c',
    'statistics/beliefs.c',
    'statistics/gaussian.c',
    'statistics/implied-order.c',
    'statistics/noisy-beliefs.c',
    'statistics/noisy-order-sampler.c',
    'statistics/noisy-pair-choice.c',
    'statistics/robust-driver.c',
    'step.c',
    'trace.c',
  ),
  algorithm_sources,
  c_args: engine_args,
  link_whole: vector_kernels,
  dependencies: base_dep,
)
engine_dep = declare_dependency(link_with: engine_lib, dependencies: base_dep)
