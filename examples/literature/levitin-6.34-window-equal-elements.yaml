# Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
# example 6.34.
# Put ten equal elements at ten positions, any number at each, so that every window of
# neighbouring positions has enough that work.
name: Equal elements in a sliding window
elements:
  e: {availability: 0.9, count: 10}
system:
  sliding_window:
    size: 3
    of:
      choose: {place: [e], into: 10}
demand: 2
optimize: {maximize: availability}
