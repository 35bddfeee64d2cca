item: K25
title: The filed high water level
defect: capacity
requirement: The high water level must be no lower than the routed peak, and no higher than the pavement or floor drained.
instruction: Show a high water level that the design storm does not pass, below the pavement or floor that is drained.
let:
  over_pavement: first_stated(levels.high_water > levels.pavement, no)
  over_floor: first_stated(levels.high_water > levels.floor, no)
  # The water must reach a start level, even one over the alarm, before that pump can help.
  passed: routes_storm and first_stated(peak_level > max(levels.high_water, highest_start) + 0.1 ft and not overtops, no)
applies: stated(levels.high_water) and (stated(levels.pavement) or stated(levels.floor) or (routes_storm and stated(peak_level)))
applies_to: sumps with a high water level and something to hold it against
review_if: passed and not over_pavement and not over_floor
review: >
  The high water level is given as {{ levels.high_water }}, but the routed storm takes the water to {{ peak_level }}.
  Decide whether the design allows for that.
require: not over_pavement and not over_floor
correction: >
  Lower the high water level. At {{ levels.high_water }} it floods the
  {% if over_pavement %}pavement at {{ levels.pavement }}{% else %}floor at {{ levels.floor }}{% endif %}.
examples:
  - name: it is under the pavement
    given: {levels: {high_water: 56.5 ft, pavement: 58 ft}}
    expect: pass
  - name: it is over the pavement
    given: {levels: {high_water: 60 ft, pavement: 58 ft}}
    expect: fail
    says: floods the pavement at 58 ft
  # The pump takes nothing like the 10 cu m that comes in, which lifts the water about 1 m.
  - name: the storm goes past it
    given:
      inflow: {hydrograph: [{time: 0 s, flow: 0 L/s}, {time: 500 s, flow: 20 L/s}, {time: 1000 s, flow: 0 L/s}]}
      sump: {length: 5 m, width: 2 m}
      levels: {rim: 14 m, high_water: 11.3 m, pump_on: 11.2 m, pump_off: 11 m}
      pumps: [{rated_flow: 1 L/s}]
    expect: review
  - name: there is nothing to hold it against
    given: {levels: {high_water: 60 ft}}
    expect: not-applicable
