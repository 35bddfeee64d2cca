format: 1
title: International Plumbing Code
use_for: Any building but a house, where the International codes apply
gives_way: yes
extends: ../_international
order: [I, P]
letterhead:
  - Sumps, pumps and ejectors
  - Checked against the International Plumbing Code
notice: >
  Section 712 was not seen in the 2021 or 2024 edition. Items I8, I12 to I16, I18, I26, P2 and P4 follow adoptions of
  2018 or earlier. Not confirmed: items I1 to I7, I9 to I11, I17, I19, I20, I23 to I25, I28, I29 and I31, with the 1/2
  in solids of I16, which are recalled and agree with the 2021 and 2024 International Residential Code; and items I21,
  I22, I27, I30, I32, P1, P3 and P5 and the tables, which come from transcriptions of editions from 2006 to 2021. Item P6,
  and sump vents over 60 gpm, are only recalled and are left to the checker.
facts:
  hydraulic_elevator: {label: Elevator is hydraulic, kind: yes-no}
  oil_protection: {label: Protection against oil in the pit, kind: choice, choices: [separator, approved-alarm, none]}
let:
  units_per_flow: 2 DFU/gpm
  least_slope_of_large_drains: 0.5%
settings:
  fixture_units_per_flow: 2 DFU per gpm
cites:
  I1: [IPC 712.1]
  I2: [IPC 712.1, IPC 712.3.2]
  I3: [IPC 712.1, IPC 712.3.2]
  I4: [IPC 712.2]
  I5: [IPC 712.2]
  I6: [IPC 712.2]
  I7: [IPC 712.3.1, IPC 712.4]
  I8: [IPC 712.3.2]
  I9: [IPC 712.3.2]
  I10: [IPC 712.3.2]
  I11: [IPC 712.3.3.1, IPC 712.3.3.2]
  I12: [IPC 712.3.4]
  I13: [IPC 712.3.5]
  I14: [IPC 712.3.5]
  I15: [IPC 712.4.1, IPC 712.4.2]
  I16: [IPC 712.4.2]
  I17: [IPC 712.4.2, IPC Table 712.4.2]
  I18: [IPC 712.4.2]
  I19: [IPC 906.5.1]
  I20: [IPC 906.5.2]
  I21: [IPC 709.3, IPC 710.1, IPC Table 710.1(1)]
  I22: [IPC 704.1]
  I23: [IPC 1111.1]
  I24: [IPC 1111.1]
  I25: [IPC 1113.1.1]
  I26: [IPC 1113.1.2]
  I27: [IPC 1113.1.2]
  I28: [IPC 1113.1.4]
  I29: [IPC 1113.1.4]
  I30: [IPC 1113.1.2]
  I31: [IPC 712.3.2]
  I32: [IPC 710.1, IPC Table 710.1(1)]
left_out:
  712.3.2, loads and floors: The load rating of a cover and the floor of a pit are read on the details.
  712.3.3, ratings: >
    The pressure and temperature rating of a pipe, and its fitness for burial, are read in the specifications.
  Table 709.1, groups: >
    Enter fixtures one by one or as bathroom groups. The lower ratings of other groups are not used.
  Table 709.1, large showers: Enter a shower of over 5.7 gpm as another fixture, by its trap.
