# Facts from a school's ejector detail and pump schedule. The two disagree
# on the number of pumps.
# Right answer: usable volume 79.3 gal. An alarm float under the lag float is ordinary, and draws no correction.
format: 1
rules: [good-practice]
systems:
  - id: PP-6
    service: sewage
    sump: {material: FIBERGLASS, diameter: 36", depth: 48", inlet: {size: 4"}, vent: {size: 2"}}
    levels: {pump_off: 6" above bottom, pump_on: 24" above bottom, high_water: 30" above bottom, lag_on: 36" above bottom}
    pumps: [{count: DUPLEX, power: 0.5 HP, outlet_size: 2", rated_flow: 10 GPM, rated_head: 16 FT}]
    discharge: {size: 2"}
