item: I12
title: High water level
defect: high-water
requirement: The water must stay at least 2 in below the lowest inlet.
instruction: Keep the high water level, and every start level, at least 2 in below the lowest inlet.
applies: takes_waste
applies_to: sumps that receive sewage or effluent
require: design_high_water + 2 in <= levels.lowest_inlet
correction: >
  Keep the high water level, and every start level, at least 2 in below the lowest inlet. The water rises to {{
  design_high_water }}, and the inlet is at {{ levels.lowest_inlet }}.
examples:
  - name: exactly two inches
    given: {service: sewage, levels: {lowest_inlet: 36 in, high_water: 34 in}}
    expect: pass
  - name: one inch
    like: exactly two inches
    given: {levels: {high_water: 35 in}}
    expect: fail
  - name: a lag start over it
    like: exactly two inches
    given: {levels: {lag_on: 40 in}}
    expect: fail
  - name: no inlet
    like: exactly two inches
    given: {levels: {lowest_inlet: TBD}}
    expect: missing
  - name: rainwater
    like: exactly two inches
    given: {service: rainwater}
    expect: not-applicable
