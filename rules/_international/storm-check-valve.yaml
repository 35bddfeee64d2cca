item: I28
title: Check valve on a sump pump
defect: check-valve
requirement: The discharge of a sump pump must have an accessible full-flow check valve.
instruction: Provide an accessible full-flow check valve on the discharge.
applies: takes_clear_water or elevator-pit in service
applies_to: sumps that receive rainwater, subsoil water or an elevator pit's drainage
require: >
  any(valve.type == check and valve.accessible and first_stated(valve.full_way, yes) for valve in discharge.valves)
correction: Provide an accessible full-flow check valve on the discharge.
examples:
  - name: it has one
    given: {service: subsoil, discharge: {valves: [{type: check, accessible: yes}]}}
    expect: pass
  - name: it has none
    like: it has one
    given: {discharge: {valves: none}}
    expect: fail
  - name: nothing is said
    like: it has one
    given: {discharge: {valves: TBD}}
    expect: missing
  - name: sewage
    like: it has one
    given: {service: sewage}
    expect: not-applicable
