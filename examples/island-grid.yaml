# Is there enough generation for an island's load? The units and the load come
# from CSV files, as a planner would keep them; the data are made up. To count
# on the planned unit as well:
#   msrel check examples/island-grid.yaml \
#     --set "tables.fleet.where.Status=[In service, Planned]"
name: Island grid
unit: MW

tables:
  fleet:
    file: island-grid-units.csv # relative to this file
    columns: {name: Unit, performance: Capacity MW, unavailability: Forced outage rate}
    where: {Status: [In service]}

elements:
  wind_farm:
    states: {0: 0.22, 4: 0.31, 10: 0.24, 18: 0.14, 24: 0.09}
  cable: # two poles to the mainland: none, one or both in service
    states: {0: 0.02, 15: 0.06, 30: 0.92}

system:
  parallel: [fleet, wind_farm, cable]

# Each row is as likely as any other: every second hour of a day in each season.
demand: {file: island-grid-load.csv, column: Load MW}

# With a year in hours, lole is in hours a year and eens in MWh a year.
period: 8760

require:
  lole: {at_most: 3}
  eens: {at_most: 40}
