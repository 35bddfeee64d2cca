# Sample: the footing drain of a house; draws no correction. All figures and the pump are illustrative.
format: 1
rules: [irc-2024]
project:
  name: Footing drain sump
  address: 700 Example Court, Sample City
  occupancy: single-dwelling
systems:
  - id: SP-1
    service: subsoil
    inflow: {flow: 12 gpm}
    sump: {material: plastic, diameter: 18 in, depth: 30 in, cover: solid, accessible: yes, inlet: {size: 4 in}}
    levels: {pump_off: 4 in above bottom, pump_on: 14 in above bottom}
    pumps:
      - {make: Sample Pump, model: S-33, outlet_size: 1-1/2 in, curve: [{flow: 0 gpm, head: 20 ft}, {flow: 25 gpm, head: 13 ft}, {flow: 45 gpm, head: 4 ft}]}
    discharge:
      material: pvc
      size: 1-1/2 in
      length: 22 ft
      lift: 10 ft
      fittings: {bend_90: 2}
      valves: [{type: check, accessible: yes}]
    gravity_drain: {destination: daylight}
