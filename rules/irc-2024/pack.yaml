format: 1
title: International Residential Code, 2024
use_for: A house, duplex or townhouse, where the International codes apply
gives_way: yes
extends: ../_international
order: [R, I]
letterhead:
  - Sumps, pumps and ejectors
  - Checked against the 2024 International Residential Code
notice: >
  These items follow chapters 30, 31 and 33 of the 2024 International Residential Code, as the General Services
  Administration adopts it. The 2021 edition is the same in substance. California takes its residential plumbing from
  its own plumbing code instead. Not confirmed: the rating of an unlisted fixture by its trap, which comes from the
  International Plumbing Code.
let:
  units_per_flow: 1.5 DFU/gpm
  least_slope_of_large_drains: 1%
settings:
  fixture_units_per_flow: 1.5 DFU per gpm
cites:
  I1: [IRC P3007.1]
  I2: [IRC P3007.1, IRC P3007.3.2]
  I3: [IRC P3007.1, IRC P3007.3.2]
  I4: [IRC P3007.2]
  I5: [IRC P3007.2]
  I6: [IRC P3007.2]
  I7: [IRC P3007.3.1, IRC P3007.4]
  I8: [IRC P3007.3.2]
  I9: [IRC P3007.3.2]
  I10: [IRC P3007.3.2]
  I11: [IRC P3007.3.3.1, IRC P3007.3.3.2]
  I12: [IRC P3007.3.4]
  I13: [IRC P3007.3.5]
  I14: [IRC P3007.3.5]
  I15: [IRC P3007.5, IRC P3007.6]
  I16: [IRC P3007.6]
  I17: [IRC P3007.6, IRC Table 3007.6]
  I18: [IRC P3007.6]
  I19: [IRC P3113.4.1]
  I20: [IRC P3113.4.2]
  I21: [IRC P3004.1, IRC P3005.4.2]
  I22: [IRC P3005.3]
  I23: [IRC P3302.1]
  I24: [IRC P3302.1]
  I25: [IRC P3303.1.1]
  I26: [IRC P3303.1.2]
  I27: [IRC P3303.1.2]
  I28: [IRC P3303.1.4]
  I29: [IRC P3303.1.4]
  I30: [IRC P3303.1.2]
  I31: [IRC P3007.3.2]
  I32: [IRC P3005.4.2]
left_out:
  P3007.3.2, loads and floors: The load rating of a cover and the floor of a pit are read on the details.
  P3007.3.3, ratings: >
    The pressure and temperature rating of a pipe, and its fitness for burial, are read in the specifications.
  Table P3004.1, groups: >
    Enter fixtures one by one or as bathroom groups. The lower ratings of other groups are not used.
  P3008.2: The kind of backwater valve on fixtures that do not reach the sump belongs to the building's own drainage.
  Table P3005.4.2, 1-1/2 in: >
    The table gives such a branch no load, so a pump on one is failed. Waive it where it serves that fixture alone.
