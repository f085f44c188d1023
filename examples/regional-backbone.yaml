name: Regional backbone
description: Can the data centre reach both hospitals at 10 Gbit/s or more?
type: flow-single-path
unit: Gbit/s
tables:
  fibres:
    file: regional-backbone-fibres.csv
    columns: {name: Fibre, from: From, to: To, performance: Gbit/s, availability: Availability}
elements:
  microwave: {states: {0: 0.002, 1: 0.048, 10: 0.95}} # slows down in rain
  router: {performance: 100, availability: 0.9995, count: 2}
system:
  network:
    source: centre
    sinks: [north-hospital, east-hospital]
    links:
      - fibres
      - [hill, east-hospital, microwave]
    nodes: {hill: router.1, harbour: router.2}
ccgs:
  bridge-works: {members: [river-a, river-b], probability: 0.0002} # they share a duct
demand: 10
