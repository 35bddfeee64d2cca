# Sample: two pumps under a shop's restrooms; draws no correction. All figures and the pump are illustrative.
format: 1
rules: [ipc]
project:
  name: Shop restrooms
  address: 600 Example Road, Sample City
  occupancy: commercial
systems:
  - id: SE-1
    service: sewage
    inflow:
      fixtures: {water_closet: 2, lavatory: 2}
    sump:
      material: concrete
      diameter: 36 in
      accessible: yes
      airtight_cover: yes
      inlet: {size: 4 in}
      vent: {size: 2 in, length: 40 ft, through_roof: yes}
    levels:  # from the basement floor
      floor: 0 ft
      sewer_crown: 6 ft
      rim: 0 ft
      lowest_inlet: -2 ft
      high_water: -2.25 ft
      pump_on: -2.75 ft
      pump_off: -4.25 ft
      bottom: -5 ft
    pumps:
      - make: Sample Pump
        model: E-50
        count: 2
        solids: 2 in
        curve:
          - {flow: 0 gpm, head: 20 ft}
          - {flow: 30 gpm, head: 16.5 ft}
          - {flow: 60 gpm, head: 11 ft}
          - {flow: 80 gpm, head: 5 ft}
    discharge:
      branch:
        material: pvc
        size: 3 in
        length: 7 ft
        fittings: {bend_90: 1}
        valves:
          - {type: check, accessible: yes, outside_pit: yes}
          - {type: gate, accessible: yes, outside_pit: yes}
      material: pvc
      size: 3 in
      length: 25 ft
      elevation: 8.5 ft
      fittings: {bend_90: 2}
      valves: none
      connection: top-wye
      distance_to_stack: 8 ft
    gravity_drain: {size: 4 in, slope: 1/4 in/ft, other_load: 30 DFU}
