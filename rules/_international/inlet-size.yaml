item: I32
title: Size of the inlet
requirement: The drain into the sump must carry its fixtures, and be 3 in or more for a water closet.
instruction: Size the drain into the sump for its fixtures.
let:
  slope: first_stated(sump.inlet.slope, 2% if sump.inlet.size < 3 in else 1%)
  # Most loads fit in 4 in, which is as far as the residential table goes.
  carried: >
    fixture_units <= lookup(horizontal-drains, min(sump.inlet.size, 4 in), slope)
    or fixture_units <= lookup(horizontal-drains, sump.inlet.size, slope)
    or fixture_units <= lookup(horizontal-drains, sump.inlet.size, sump.inlet.slope)
  too_small: closets > 0 and sump.inlet.size < 3 in
applies: sewage in service and not macerates and (stated(inflow.fixtures) or stated(inflow.fixture_units))
applies_to: sewage sumps whose fixtures are given
require: carried and not too_small
correction: >
  Size the drain into the sump for its fixtures.
  {% if too_small %}A drain that takes a water closet must be at least 3 in, and it is shown as {{ sump.inlet.size }}.
  {% else %}A {{ sump.inlet.size }} drain at {{ slope }} does not carry {{ fixture_units }}.{% endif %}
note: With no slope given, the inlet is rated at the least fall that the code allows. Beyond that its slope is asked for.
examples:
  - name: a water closet on 3 in
    given: {service: sewage, project: {occupancy: single-dwelling}, inflow: {fixtures: {water_closet: 1}}, sump: {inlet: {size: 3 in}}}
    expect: pass
  - name: a water closet on 2 in
    like: a water closet on 3 in
    given: {sump: {inlet: {size: 2 in}}}
    expect: fail
  - name: exactly full at the least fall
    given: {service: sewage, inflow: {fixture_units: 36 DFU}, sump: {inlet: {size: 3 in}}}
    expect: pass
  - name: more needs a steeper drain
    like: exactly full at the least fall
    given: {inflow: {fixture_units: 37 DFU}}
    expect: missing
  - name: which it is not
    like: more needs a steeper drain
    given: {sump: {inlet: {slope: 1/8 in/ft}}}
    expect: fail
  - name: rainwater
    given: {service: rainwater}
    expect: not-applicable
