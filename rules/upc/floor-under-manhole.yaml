item: U2
title: Floor under the manhole cover
cites: [UPC 710.1]
defect: check-valve
requirement: Fixtures lower than the next manhole cover upstream must be protected from backflow.
instruction: Protect the pumped fixtures from sewer backflow with a backwater valve.
applies: takes_waste and first_stated(levels.floor < levels.manhole_cover, no)
applies_to: floors that are given as lower than the manhole cover
require: any(valve.type == check for valve in discharge.valves) or first_stated(gravity_drain.backwater_valve, no)
correction: >
  Protect the pumped fixtures from sewer backflow with a backwater valve. The floor, at {{ levels.floor }}, is below
  the manhole cover at {{ levels.manhole_cover }}.
note: Fixtures on that floor that drain by gravity need a valve of their own, which is not checked here.
examples:
  - name: a check valve guards them
    given: {service: sewage, levels: {floor: 90 ft, manhole_cover: 100 ft}, discharge: {valves: [{type: check}]}}
    expect: pass
  - name: nothing does
    like: a check valve guards them
    given: {discharge: {valves: none}}
    expect: fail
  - name: the valves are not listed
    like: a check valve guards them
    given: {discharge: {valves: TBD}}
    expect: missing
  - name: the floor is level with the cover
    like: a check valve guards them
    given: {levels: {floor: 100 ft}}
    expect: not-applicable
