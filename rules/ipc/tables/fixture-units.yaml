title: Drainage fixture units
source: International Plumbing Code Table 709.1
confirmed: no
note: >
  From a transcription of Virginia's 2021 code. A shower is taken at 5.7 gpm or less, and each further head adds 1. A
  clinical sink is rated by its 3 in trap. Washers in an apartment house are taken as residential.
unit: DFU
rows: {label: fixture}
columns:
  label: occupancy
  headings: [single-dwelling, multi-dwelling, commercial, public, assembly]
values:
  water_closet: [3, 3, 4, 4, 4]
  water_closet_over_1_6_gpf: [4, 4, 6, 6, 6]
  bathroom_group: [5, 5, 7, 7, 7]
  urinal: [2, 2, 2, 2, 2]
  urinal_over_1_gpf: [4, 4, 4, 4, 4]
  nonwater_urinal: [0.5, 0.5, 0.5, 0.5, 0.5]
  lavatory: [1, 1, 1, 1, 1]
  bathtub: [2, 2, 2, 2, 2]
  shower: [2, 2, 2, 2, 2]
  kitchen_sink: [2, 2, 2, 2, 2]
  dishwasher: [2, 2, 2, 2, 2]
  laundry_sink: [2, 2, 2, 2, 2]
  bidet: [1, 1, 1, 1, 1]
  emergency_floor_drain: [0, 0, 0, 0, 0]
  further_shower_head: [1, 1, 1, 1, 1]
  floor_drain: [2, 2, 2, 2, 2]
  bar_sink: [2, 2, 2, 2, 2]
  commercial_sink: [2, 2, 2, 2, 2]
  mop_sink: [2, 2, 2, 2, 2]
  clinical_sink: [5, 5, 5, 5, 5]
  clothes_washer: [2, 2, 3, 3, 3]
  drinking_fountain: [0.5, 0.5, 0.5, 0.5, 0.5]
