item: I3
title: Vent of the sump
defect: vent
requirement: A sewage sump must be vented.
instruction: Vent the sump.
applies: sewage in service and not macerates
applies_to: sewage sumps, other than macerating units
require: sump.vent.provided
correction: Vent the sump.
examples:
  - name: it is
    given: {service: sewage, sump: {vent: {size: 2 in}}}
    expect: pass
  - name: it has no vent
    like: it is
    given: {sump: {vent: none}}
    expect: fail
  - name: nothing is said
    like: it is
    given: {sump: {vent: TBD}}
    expect: missing
  - name: rainwater
    like: it is
    given: {service: rainwater}
    expect: not-applicable
