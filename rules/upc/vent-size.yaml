item: U21
title: Size of the vent
cites: [UPC 710.10, UPC Table 703.2]
defect: vent-size
requirement: The vent must be at least 1-1/2 in, and sized for the fixtures that drain to the sump.
instruction: Size the sump vent for its fixture units, and at no less than 1-1/2 in.
let:
  capacity: lookup(vents, sump.vent.size)
  overloaded: fixture_units > capacity
applies: sewage in service and not macerates and first_stated(sump.vent.provided, yes)
applies_to: sewage sumps that have a vent
require: sump.vent.size >= 1-1/2 in and not overloaded
correction: >
  Size the sump vent for its fixture units, and at no less than 1-1/2 in. The plans show {{ sump.vent.size }}{% if
  overloaded %}, which serves {{ capacity }}, and the sump takes {{ fixture_units }}{% endif %}.
examples:
  - name: exactly full
    given: {service: sewage, inflow: {fixture_units: 24 DFU}, sump: {vent: {size: 2 in}}}
    expect: pass
  - name: one more unit
    like: exactly full
    given: {inflow: {fixture_units: 25 DFU}}
    expect: fail
  - name: under the least size
    like: exactly full
    given: {inflow: {fixture_units: 1 DFU}, sump: {vent: {size: 1-1/4 in}}}
    expect: fail
  - name: at the least size
    like: exactly full
    given: {inflow: {fixture_units: 8 DFU}, sump: {vent: {size: 1-1/2 in}}}
    expect: pass
  - name: no size
    like: exactly full
    given: {sump: {vent: TBD}}
    expect: missing
  - name: rainwater
    like: exactly full
    given: {service: rainwater}
    expect: not-applicable
