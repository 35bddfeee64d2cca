title: Drainage fixture units
source: 2024 International Residential Code Table P3004.1
confirmed: yes
note: >
  A fixture that the table lacks is left to the checker. A mop sink is rated as a laundry sink, and a floor sink,
  which takes a fixture, as a 2 unit one.
unit: DFU
rows: {label: fixture}
columns:
  label: occupancy
  headings: [single-dwelling, multi-dwelling, commercial, public, assembly]
values:
  water_closet: [3, 3, 3, 3, 3]
  water_closet_over_1_6_gpf: [4, 4, 4, 4, 4]
  bathroom_group: [5, 5, 5, 5, 5]
  lavatory: [1, 1, 1, 1, 1]
  bathtub: [2, 2, 2, 2, 2]
  shower: [2, 2, 2, 2, 2]
  kitchen_sink: [2, 2, 2, 2, 2]
  dishwasher: [2, 2, 2, 2, 2]
  laundry_sink: [2, 2, 2, 2, 2]
  bidet: [1, 1, 1, 1, 1]
  emergency_floor_drain: [0, 0, 0, 0, 0]
  floor_drain: [0, 0, 0, 0, 0]
  floor_sink: [2, 2, 2, 2, 2]
  bar_sink: [1, 1, 1, 1, 1]
  mop_sink: [2, 2, 2, 2, 2]
  clothes_washer: [2, 2, 2, 2, 2]
