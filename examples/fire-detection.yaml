# Four detectors vote on whether there is a fire. The availability is the
# probability that their decision is right, with a fire or without one.
name: Fire detection

elements:
  mains: {availability: 0.995}
  battery: {availability: 0.97}
  network: {availability: 0.99}

blocks:
  power:
    parallel: [mains, battery]

system:
  voting:
    threshold: 0.4
    prior: 0.1  # of the alerts that are put to the vote, the share that are fires
    units:
      # Flame: quick, and seldom fooled, but it misses a fire that is out of sight.
      - {weight: {accept: 5, reject: 1}, false_accept: 0.005, false_reject: 0.2,
         needs: power, time: 2}
      # Camera
      - {weight: 2, false_accept: 0.05, false_reject: 0.05, abstain: 0.1,
         needs: {series: [mains, network]}, time: 5}
      # Smoke
      - {weight: 3, false_accept: 0.08, false_reject: 0.02, needs: power, time: 20}
      # Heat: needs no power.
      - {weight: 3, false_accept: 0.002, false_reject: 0.05,
         abstain: {if_true: 0.05, if_false: 0.01}, time: 60}

# The probability of catching a fire that is there:
#   msrel evaluate examples/fire-detection.yaml --set system.voting.prior=1
require:
  availability: {at_least: 0.98}
  details.mean_decision_time: {at_most: 45}
