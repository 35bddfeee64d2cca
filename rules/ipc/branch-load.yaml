item: P1
title: Fixture units on a branch
cites: [IPC 710.1, IPC Table 710.1(2)]
requirement: A horizontal branch carries less than a building drain of its size.
instruction: Discharge to the building drain, or enlarge the branch for the pumped flow and its other load.
let:
  load: >
    greatest_flow * units_per_flow + first_stated(gravity_drain.other_load.fixture_units, 0 DFU) +
    first_stated(gravity_drain.other_load.flow * units_per_flow, 0 DFU)
  capacity: lookup(branches, gravity_drain.size)
applies: loads_sewer and gravity_drain.kind == branch
applies_to: waste that is pumped into a horizontal branch
require: load <= capacity and given(gravity_drain.other_load)
correction: >
  Discharge to the building drain, or enlarge the branch for the pumped flow and its other load. The load is {{ load
  }}, and a {{ gravity_drain.size }} branch carries {{ capacity }}.
examples:
  - name: exactly full
    given: {service: sewage, levels: {bottom: 0 ft, pump_off: 1 ft, pump_on: 2 ft}, discharge: {material: pvc, size: 3
      in, length: 20 ft, elevation: 10 ft, fittings: none, valves: none}, pumps: [{curve: [{flow: 0 gpm, head: 90 ft},
      {flow: 40 gpm, head: 89 ft}, {flow: 40 gpm, head: 0 ft}]}], gravity_drain: {kind: branch, size: 4 in, slope: 2%,
      other_load: 80 DFU}}
    expect: pass
  - name: overloaded
    like: exactly full
    given: {gravity_drain: {other_load: 81 DFU}}
    expect: fail
  - name: it would matter
    like: exactly full
    given: {gravity_drain: {kind: TBD, other_load: 81 DFU}}
    expect: missing
  - name: the building drain
    like: exactly full
    given: {gravity_drain: {kind: building-drain}}
    expect: not-applicable
