# Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
# example 6.33.
# Four equal elements and four positions. The two middle positions are in both windows, so it
# pays to leave the ends empty. The book gives formulas; the 0.9 is chosen here.
name: Four elements in a sliding window
elements:
  e: {availability: 0.9, count: 4}
system:
  sliding_window:
    size: 3
    of:
      choose: {place: [e], into: 4}
demand: 2
optimize: {maximize: availability}
