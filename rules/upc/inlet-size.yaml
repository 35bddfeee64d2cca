item: U12
title: Size of the inlet
cites: [UPC 710.7, UPC Table 703.2]
requirement: >
  The drain into the sump must be sized like any other: 3 in or more for a water closet, with at most five on 3 in.
instruction: Size the drain into the sump for its fixtures.
let:
  capacity: lookup(horizontal-drains, sump.inlet.size, first_stated(sump.inlet.slope, 1/4 in/ft))
  overloaded: fixture_units > capacity
  too_small: closets > 0 and sump.inlet.size < 3 in
  too_many: closets > 5 and sump.inlet.size < 4 in
applies: sewage in service and not macerates and (stated(inflow.fixtures) or stated(inflow.fixture_units))
applies_to: sewage sumps whose fixtures are given
require: not (overloaded or too_small or too_many)
correction: >
  Size the drain into the sump for its fixtures. {% if overloaded %}It takes {{ fixture_units }}, and a {{
  sump.inlet.size }} drain carries {{ capacity }}{% if sump.inlet.slope %} at {{ sump.inlet.slope }}{% endif %}.{% endif %}
  {% if too_small %}A drain that takes a water closet must
  be at least 3 in.{% endif %} {% if too_many %}More than five water closets need 4 in.{% endif %}
note: Unless its slope is given, the inlet is rated at the 1/4 in/ft that the code requires.
examples:
  - name: five water closets on 3 in
    given: {service: sewage, project: {occupancy: multi-dwelling}, inflow: {fixtures: {water_closet: 5}}, sump:
      {inlet: {size: 3 in}}}
    expect: pass
  - name: six
    like: five water closets on 3 in
    given: {inflow: {fixtures: {water_closet: 6}}}
    expect: fail
  - name: exactly full
    like: five water closets on 3 in
    given: {inflow: {fixtures: {lavatory: 20}}}
    expect: pass
  - name: overloaded
    like: five water closets on 3 in
    given: {inflow: {fixtures: {lavatory: 21}}}
    expect: fail
  - name: a water closet on 2 in
    like: five water closets on 3 in
    given: {inflow: {fixtures: {water_closet: 1}}, sump: {inlet: {size: 2 in}}}
    expect: fail
  - name: no size
    like: five water closets on 3 in
    given: {sump: {inlet: {size: TBD}}}
    expect: missing
  - name: rainwater
    like: five water closets on 3 in
    given: {service: rainwater}
    expect: not-applicable
