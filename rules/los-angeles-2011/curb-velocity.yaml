item: C11
title: Velocity at the curb
cites: [Department of Public Works]
requirement: Water must reach the street at no more than 7 ft/s, unless Public Works has cleared a higher velocity.
instruction: >
  Submit a calculation showing that water reaches the street at no more than 7 ft/s, or Public Works' clearance for
  a higher velocity.
applies: gravity_drain.destination == street
applies_to: systems that discharge to the street
let:
  too_fast: greatest_outlet_velocity > curb_velocity_limit
require: given(approvals.public_works_velocity) if too_fast else yes
correction: >
  Either slow the discharge at the curb to {{ curb_velocity_limit }} or less, with a flatter outlet, more outlets or
  a smaller pump, or obtain Public Works' clearance for the higher velocity. At the greatest flow,
  water leaves the curb at {{ greatest_outlet_velocity }}, and no clearance is on file.
why_asked: >
  {% if too_fast %}At the greatest flow, water leaves the curb at {{ greatest_outlet_velocity }}. Either submit
  the clearance, or slow the discharge to {{ curb_velocity_limit }} or less.{% endif %}
note: >
  The list does not say how the velocity is found. The greater is used of the flow over the outlet's full area and
  Manning's velocity at normal depth, for the pumps' greatest flow and the drain's other load together.
examples:
  - name: exactly 7 ft/s is allowed  # 1.75 cfs through 0.25 sq ft
    given:
      discharge: {material: pvc, size: 6 in, length: 20 ft, lift: 10 ft, fittings: {}, valves: []}
      pumps:
        - curve: [{flow: 0 gpm, head: 40 ft}, {flow: 1.75 cfs, head: 30 ft}, {flow: 1.75 cfs, head: 0 ft}]
      gravity_drain: {destination: street, curb_outlet: {width: 12 in, height: 3 in, slope: 1%}}
    expect: pass
  - name: a faster outlet is asked for its clearance  # 1.75 cfs through 0.125 sq ft
    like: exactly 7 ft/s is allowed
    given: {gravity_drain: {curb_outlet: {width: 6 in}}}
    expect: {missing: [approvals.public_works_velocity]}
    says: leaves the curb at 14 ft/s
  - name: the drain's other load leaves by the same outlet  # 1.75 + 0.25 cfs through 0.25 sq ft
    like: exactly 7 ft/s is allowed
    given: {gravity_drain: {other_load: 0.25 cfs}}
    expect: {missing: [approvals.public_works_velocity]}
    says: leaves the curb at 8 ft/s
  - name: a clearance that is pending is not on file
    like: a faster outlet is asked for its clearance
    given: {approvals: {public_works_velocity: pending}}
    expect: fail
    says: leaves the curb at 14 ft/s
  - name: a clearance on file allows it
    like: a faster outlet is asked for its clearance
    given: {approvals: {public_works_velocity: SAMPLE-DPW-1}}
    expect: pass
  - name: no clearance is asked for until the velocity is known
    like: exactly 7 ft/s is allowed
    given: {gravity_drain: {curb_outlet: {slope: ""}}}
    expect: {missing: [gravity_drain.curb_outlet.slope]}
  - name: a storm drain connection is outside the item
    given: {gravity_drain: {destination: storm-drain}}
    expect: not-applicable
