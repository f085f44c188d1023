# A moored buoy must power its instruments for two years with nobody there to
# repair it, so availability here is the chance that it still does at `time`.
# To leave it out for a third year:
#   msrel evaluate examples/ocean-buoy.yaml --time 26280
name: Ocean buoy power
unit: W
time: 17520 # hours

elements:
  # Salt and fouling wear the panels out: a shape above 1 is a rising hazard.
  panel:
    performance: 20
    weibull: {scale: 70000, shape: 2.2}
    count: 4
  # Bearing fatigue; the median life is exp(mu), about 36,000 hours.
  turbine:
    performance: 30
    lognormal: {mu: 10.5, sigma: 0.6}
  # Electronics fail at a constant rate.
  regulator: {performance: 110, failure_rate: 3.0e-6, count: 2}
  battery:
    performance: 40
    weibull: {scale: 45000, shape: 3.5}
    count: 3

system:
  series:
    - parallel: [panel, turbine]
    - max: [regulator] # only one carries the load
    - parallel: [battery]

# The longer it is out, the likelier that a storm has swept the deck.
ccgs:
  storm:
    members: [panel, turbine]
    probability: {failure_rate: 5.0e-7}

demand: 60

require:
  availability: {at_least: 0.97}
