item: U14
title: Automatic operation
cites: [UPC 710.9, UPC 1101.7]
requirement: The sump must empty automatically.
instruction: Show the levels at which each pump starts and stops.
require: all(given(pump.start_level, pump.stop_level) for pump in pumps)
correction: Show the levels at which each pump starts and stops.
examples:
  - name: floats
    given: {service: sewage, pumps: [{count: 1}], levels: {pump_off: 1 ft, pump_on: 2 ft}}
    expect: pass
  - name: no start level
    like: floats
    given: {levels: {pump_on: TBD}}
    expect: missing
