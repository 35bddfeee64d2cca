item: L3
title: Barrier against backflow
cites: [ASME A17.1 2.2.2.4]
defect: check-valve
requirement: Water, gas and odor must not be able to come back into the hoistway.
instruction: Provide a check valve on the discharge, so that nothing can come back into the hoistway.
applies: elevator-pit in service
applies_to: elevator pits
require: any(valve.type == check for valve in discharge.valves)
correction: Provide a check valve on the discharge, so that nothing can come back into the hoistway.
examples:
  - name: a check valve
    given: {service: elevator-pit, discharge: {valves: [{type: check}]}}
    expect: pass
  - name: none
    like: a check valve
    given: {discharge: {valves: none}}
    expect: fail
  - name: nothing is said
    like: a check valve
    given: {discharge: {valves: TBD}}
    expect: missing
  - name: sewage
    like: a check valve
    given: {service: sewage}
    expect: not-applicable
