# Sample: the pit of one traction elevator; draws no correction. All figures and the pump are illustrative.
format: 1
rules: [elevator-pit, upc]
project:
  name: Elevator pit sump
  address: 800 Example Plaza, Sample City
systems:
  - id: SP-1
    service: elevator-pit
    sump: {length: 24 in, width: 24 in, depth: 30 in, cover: grate}
    levels: {pump_off: 6 in above bottom, pump_on: 18 in above bottom}
    pumps:
      - make: Sample Pump
        model: S-60
        curve:
          - {flow: 0 gpm, head: 38 ft}
          - {flow: 40 gpm, head: 29 ft}
          - {flow: 70 gpm, head: 18 ft}
          - {flow: 90 gpm, head: 8 ft}
    discharge:
      material: copper
      size: 2 in
      length: 35 ft
      lift: 14 ft
      fittings: {bend_90: 3}
      valves: [{type: check, accessible: yes}, {type: ball, accessible: yes}]
      connection: air-gap
    local: {firefighters_operation: yes, cars: 1, panel_in_machine_room: no}
