item: C12
title: Public Works clearance for velocity
cites: [Department of Public Works]
requirement: A discharge to the street at more than 7 ft/s must be cleared by Public Works.
instruction: Obtain Public Works' clearance for a discharge to the street at more than 7 ft/s, and submit a copy.
let:
  too_fast: greatest_outlet_velocity > curb_velocity_limit
applies: gravity_drain.destination == street and too_fast
applies_to: systems that discharge to the street at more than 7 ft/s
require: given(approvals.public_works_velocity) if too_fast else yes
correction: >
  Obtain Public Works' clearance to discharge to the street at {{ greatest_outlet_velocity }}, or slow the discharge to
  {{ curb_velocity_limit }} or less. No clearance is on file.
prints_with: C11
examples:
  - name: exactly 7 ft/s needs no clearance  # 1.75 cfs through 0.25 sq ft
    given:
      discharge: {material: pvc, size: 6 in, length: 20 ft, lift: 10 ft, fittings: {}, valves: []}
      pumps:
        - curve: [{flow: 0 gpm, head: 40 ft}, {flow: 1.75 cfs, head: 30 ft}, {flow: 1.75 cfs, head: 0 ft}]
      gravity_drain: {destination: street, curb_outlet: {width: 12 in, height: 3 in, slope: 1%}}
    expect: not-applicable
  - name: a faster outlet is asked for its clearance
    like: exactly 7 ft/s needs no clearance
    given: {gravity_drain: {curb_outlet: {width: 6 in}}}
    expect: {missing: [approvals.public_works_velocity]}
  - name: there is none
    like: a faster outlet is asked for its clearance
    given: {approvals: {public_works_velocity: no}}
    expect: fail
    says: at 14 ft/s
  - name: it is on file
    like: a faster outlet is asked for its clearance
    given: {approvals: {public_works_velocity: SAMPLE-DPW-1}}
    expect: pass
