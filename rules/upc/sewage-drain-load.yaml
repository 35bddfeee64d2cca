item: U10
title: Fixture units on the gravity drain
cites: [UPC 710.5, UPC 702.3, UPC Table 703.2]
defect: drain-load
strictness: load / capacity
requirement: The gravity drain must carry 2 fixture units for each gpm pumped, on top of its other load.
instruction: Provide a gravity drain large and steep enough for the pumped flow and its other load.
let:
  pumped: greatest_flow * 2 DFU/gpm
  as_flow: first_stated(gravity_drain.other_load.flow * 2 DFU/gpm, 0 DFU)
  other: >
    first_stated(gravity_drain.other_load.fixture_units, 0 DFU) + as_flow if as_flow > 0 else
    gravity_drain.other_load.fixture_units
  load: pumped + other
  capacity: >
    lookup(stacks, gravity_drain.size) if into_stack else lookup(horizontal-drains, gravity_drain.size,
    gravity_drain.slope)
  too_small: takes_toilets and gravity_drain.size < 3 in
  fits: capacity > 0 and pumped <= capacity and other <= capacity and load <= capacity and not too_small
  load_known: stated(load, capacity)
applies: loads_sewer
applies_to: waste that is pumped into a gravity drain
review_if: first_stated(fits and gravity_drain.other_load.area > 0, no)
review: The drain also takes rain. Judge it as a combined drain, which the table does not cover.
require: fits
correction: >
  Provide a gravity drain large and steep enough for the pumped flow and its other load. {% if load_known %}The pumps
  give up to {{ greatest_flow }}, which counts as {{ pumped }} and brings the load to {{ load }}. As shown, the {{
  gravity_drain.size }} drain carries {{ capacity }}.{% endif %} {% if too_small %}A drain that takes a water closet
  must be at least 3 in.{% endif %}
note: The code does not say how many pumps count, so every pump that starts is counted, at high water.
examples:
  - name: room to spare
    given: {service: sewage, inflow: {fixtures: {water_closet: 1}}, levels: {bottom: 0 ft, pump_off: 1 ft, pump_on: 2
      ft}, discharge: {material: pvc, size: 3 in, length: 20 ft, elevation: 10 ft, fittings: none, valves: none},
      pumps: [{curve: [{flow: 0 gpm, head: 90 ft}, {flow: 40 gpm, head: 89 ft}, {flow: 40 gpm, head: 0 ft}]}],
      gravity_drain: {size: 4 in, slope: 2%, other_load: 20 DFU}}
    expect: pass
  - name: exactly full
    like: room to spare
    given: {pumps: [{curve: [{flow: 0 gpm, head: 90 ft}, {flow: 0.00000001 gpm, head: 89 ft}, {flow: 0.00000001 gpm,
      head: 0 ft}]}], gravity_drain: {other_load: 216 DFU}}
    expect: pass
  - name: overloaded
    like: room to spare
    given: {gravity_drain: {other_load: 160 DFU}}
    expect: fail
  - name: a 3 in drain
    like: room to spare
    given: {gravity_drain: {size: 3 in}}
    expect: fail
  - name: no slope
    like: room to spare
    given: {gravity_drain: {slope: TBD}}
    expect: missing
  - name: it takes rain too
    like: room to spare
    given: {gravity_drain: {other_load: 20 DFU + 500 sq ft}}
    expect: review
  - name: rainwater
    like: room to spare
    given: {service: rainwater}
    expect: not-applicable
