# One cycle of a flight computer: three steps of fault-tolerant software.
# A version's performance is its run time, which it takes even when it is wrong.
name: Flight software cycle
type: time
unit: ms

elements:
  sensor_board: {availability: 0.999, count: 3}
  main_cpu: {availability: 0.998, count: 2}

  kalman: {performance: 6, reliability: 0.999}
  particle: {performance: 11, reliability: 0.998}
  complementary: {performance: 3, reliability: 0.99}

  optimal_path: {performance: 14, reliability: 0.98}
  simple_path: {performance: 5, reliability: 0.999}

  control_a: {performance: 4, reliability: 0.999}
  control_b: {performance: 5, reliability: 0.999}
  control_c: {performance: 7, reliability: 0.998}

blocks:
  # N-version programming on its own hardware: two of three must be right, and
  # each working board runs one version.
  navigation:
    software:
      k: 2
      versions: [kalman, particle, complementary]
      hardware: [sensor_board]

  # A recovery block: the spare runs only once the first has failed its test.
  guidance:
    software:
      k: 1
      versions: [optimal_path, simple_path]
      hardware: [main_cpu]
      concurrency: {1: 1}

  # N-version programming on the processors that guidance uses too.
  control:
    software:
      k: 2
      versions: [control_a, control_b, control_c]
      hardware: [main_cpu]
      concurrency: {1: 1, 2: 3}

system:
  series: [navigation, guidance, control]

# Two versions were written from one specification, and share its mistakes.
ccgs:
  specification: {members: [control_a, control_b], probability: 0.0001}

# The deadline. To see every time that a cycle can take:
#   msrel evaluate examples/flight-software.yaml --distribution
demand: 40

require:
  availability: {at_least: 0.999}
