item: I5
title: Order of the valves
defect: valve-order
requirement: The shutoff must be downstream of the check valve.
instruction: Put the shutoff downstream of the check valve.
let:
  checks: >
    [valve.position for valve in discharge.valves if valve.type == check]
  shutoffs: >
    [valve.position for valve in discharge.valves if valve.type not in [check, air-release]]
  has_both: any(yes for check in checks) and any(yes for shutoff in shutoffs)
applies: (takes_waste) and has_both
applies_to: waste lines that have both valves
require: has_both and all(any(shutoff > check for shutoff in shutoffs) for check in checks)
correction: Put the shutoff downstream of the check valve. The plans show it between the pump and the check valve.
examples:
  - name: check, then ball
    given: {service: sewage, discharge: {valves: [{type: check}, {type: ball}]}}
    expect: pass
  - name: ball, then check
    like: check, then ball
    given: {discharge: {valves: [{type: ball}, {type: check}]}}
    expect: fail
  - name: none listed
    like: check, then ball
    given: {discharge: {valves: TBD}}
    expect: missing
  - name: no shutoff
    like: check, then ball
    given: {discharge: {valves: [{type: check}]}}
    expect: not-applicable
