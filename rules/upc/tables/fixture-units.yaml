title: Drainage fixture units
source: Uniform Plumbing Code Table 702.1
confirmed: no
note: >
  From transcriptions of a recent edition.
  A bidet is taken with the larger of its two traps. Three or more clothes washers on one sump are taken as a battery.
unit: DFU
rows: {label: fixture}
columns:
  label: occupancy
  headings: [single-dwelling, multi-dwelling, commercial, public, assembly]
values:
  water_closet: [3, 3, 4, 4, 6]
  water_closet_over_1_6_gpf: [4, 4, 6, 6, 8]
  urinal: [2, 2, 2, 2, 5]
  lavatory: [1, 1, 1, 1, 1]
  bathtub: [2, 2, 2, 2, 2]
  shower: [2, 2, 2, 2, 2]
  floor_drain: [2, 2, 2, 2, 2]
  emergency_floor_drain: [0, 0, 0, 0, 0]
  kitchen_sink: [2, 2, 2, 2, 2]
  dishwasher: [2, 2, 2, 2, 2]
  bar_sink: [1, 1, 2, 2, 2]
  laundry_sink: [2, 2, 2, 2, 2]
  clothes_washer: [3, 3, 3, 3, 3]
  mop_sink: [3, 3, 3, 3, 3]
  clinical_sink: [6, 6, 6, 6, 6]
  drinking_fountain: [0.5, 0.5, 0.5, 0.5, 1]
  bidet: [2, 2, 2, 2, 2]
  urinal_over_1_gpf: [2, 2, 2, 2, 6]
  nonwater_urinal: [1, 1, 1, 1, 1]
  commercial_sink: [3, 3, 3, 3, 3]
  further_shower_head: [1, 1, 1, 1, 1]
  clothes_washer_in_battery: [6, 6, 6, 6, 6]
