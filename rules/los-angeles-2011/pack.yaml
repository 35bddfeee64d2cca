format: 1
title: Los Angeles Plumbing Code, 2011 correction list
letterhead:
  - Sewage Ejectors and Sump Pumps
  - Checked against the City of Los Angeles correction list, 2011 edition
notice: >
  These items follow the 2011 edition of the Los Angeles Department of Building and Safety's correction list for
  sewage ejectors and sump pumps. The Department has since issued later lists, under its 2014 and 2017 codes; their
  text was not available, and they may ask for more. The fixture unit and drain tables have not been compared with
  the 2011 code book.
order: [N, D, C, E, B]
let:
  # N8 passes a sump approved by any of these. An office adds the other agencies that it recognizes.
  recognized_agencies:
    - Los Angeles City Mechanical Testing Laboratory
  # C8. The rain_rate and area_per_flow below are for this same rainfall.
  design_rainfall: 2 in/h
  # C11 and C12.
  curb_velocity_limit: 7 ft/s
settings:
  method:
    friction: hazen-williams
    bore: nominal
    fitting_losses: los-angeles-lengths
    static_head_from: sump-bottom
    velocity_head: no
    pumps_counted: one
    sewage_flow: half-gpm-per-unit
  fixed_bore_and_c: yes
  rain_rate: 0.021 gpm per sq ft
  area_per_flow: 47.62 sq ft per gpm
  fixture_units_per_flow: 2 DFU per gpm
  count_hydrology_report: yes
