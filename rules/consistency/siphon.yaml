item: K21
title: Outfall below the water in the pit
requirement: The discharge should end above the level at which the pumps stop, or have something to break a siphon.
instruction: Raise the outfall, or show how a siphon is broken, or drain by gravity.
let:
  water: first_stated(low_water, levels.bottom)
  fall: first_stated(water - discharge_elevation, -discharge.lift)
  held_back: first_stated(discharge.pressure >= fall, no) or first_stated(levels.downstream_water_surface >= water, no)
  vented: first_stated(any(valve.type == air-release for valve in discharge.valves), no)
applies: stated(fall)
applies_to: sumps whose outfall can be set beside their levels
review_if: fall > 0 and not held_back and not vented
review: >
  The outfall is {{ fall }} below the {% if low_water %}level at which the pumps stop{% else %}pit{% endif %}, so the pit
  can siphon dry through the pump, and may need no pump at all. Confirm the elevations, and decide whether to call for
  a siphon breaker or a gravity drain.
examples:
  - name: an outfall level with pump off cannot siphon
    given: {levels: {pump_off: 101 ft}, discharge: {elevation: 101 ft}}
    expect: pass
  - name: a lower one can
    given: {levels: {pump_off: 101 ft}, discharge: {elevation: 95 ft}}
    expect: review
    says: 6 ft below the level at which the pumps stop
  - name: unless an air valve breaks the siphon
    like: a lower one can
    given: {discharge: {valves: [{type: air-release}]}}
    expect: pass
  - name: with no levels there is nothing to compare
    given: {discharge: {elevation: 95 ft}}
    expect: not-applicable
