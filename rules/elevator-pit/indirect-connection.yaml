item: L6
title: Indirect connection
cites: [IBC 3002.9]
defect: indirect
requirement: An elevator pit's pump must not be connected directly to the plumbing.
instruction: Discharge the pump through an air gap or an air break.
applies: elevator-pit in service
applies_to: elevator pits
require: >
  discharge.connection in [air-gap, "air-break", none] or (not stated(discharge.connection) and
  first_stated(gravity_drain.destination == daylight, no))
correction: Discharge the pump through an air gap or an air break.
examples:
  - name: an air gap
    given: {service: elevator-pit, discharge: {connection: air-gap}}
    expect: pass
  - name: a wye
    like: an air gap
    given: {discharge: {connection: top-wye}}
    expect: fail
  - name: nothing is said
    like: an air gap
    given: {discharge: {connection: TBD}}
    expect: missing
  - name: sewage
    like: an air gap
    given: {service: sewage}
    expect: not-applicable
