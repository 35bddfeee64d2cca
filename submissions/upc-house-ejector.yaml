# Sample: one pump under a basement bath; clean under upc and irc-2024. All figures and the pump are illustrative.
format: 1
rules: [upc]
project:
  name: Basement bath
  address: 500 Example Lane, Sample City
  occupancy: single-dwelling
systems:
  - id: SE-1
    service: sewage
    inflow:
      fixtures: {water_closet: 1, lavatory: 1, shower: 1}
    sump:
      material: concrete
      diameter: 24 in
      accessible: yes
      airtight_cover: yes
      inlet: {size: 3 in}
      vent: {size: 2 in, length: 30 ft, through_roof: yes}
    levels:  # from the basement floor
      floor: 0 ft
      sewer_crown: 5 ft
      rim: 0 ft
      lowest_inlet: -14 in
      high_water: -17 in
      pump_on: -19 in
      pump_off: -30 in
      bottom: -36 in
    pumps:
      - make: Sample Pump
        model: E-40
        solids: 2 in
        curve:
          - {flow: 0 gpm, head: 19 ft}
          - {flow: 20 gpm, head: 16.5 ft}
          - {flow: 40 gpm, head: 13 ft}
          - {flow: 60 gpm, head: 9 ft}
          - {flow: 75 gpm, head: 5 ft}
    discharge:
      material: pvc
      size: 2 in
      length: 25 ft
      elevation: 8 ft
      fittings: {bend_90: 3}
      valves:
        - {type: check, accessible: yes, outside_pit: yes}
        - {type: ball, accessible: yes, outside_pit: yes}
      connection: top-wye
      distance_to_stack: 6 ft
    gravity_drain: {size: 4 in, slope: 1/4 in/ft, other_load: 20 DFU}
