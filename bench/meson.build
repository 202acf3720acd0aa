plain_lib = static_library('plain', 'plain/order.c', 'plain/sorts.c',
  dependencies: glib_dep, override_options: ['optimization=2'])
plain_dep = declare_dependency(link_with: plain_lib, include_directories: '.')

executable('bench-speed', 'speed.c', 'builds.c', dependencies: [benchmark_dep, plain_dep])
executable('bench-frames', 'frames.c', dependencies: draw_dep)
executable('bench-layout', 'layout.c', dependencies: draw_dep)
executable('bench-ranking', 'ranking.c', dependencies: ranking_dep)
executable('bench-script', 'script.c', dependencies: benchmark_dep)
executable('bench-questions', 'questions.c', dependencies: ranking_dep)
executable('bench-judges', 'judges.c', dependencies: [benchmark_dep, rank_inference_dep])
