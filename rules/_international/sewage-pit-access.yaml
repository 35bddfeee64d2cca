item: I31
title: Access to the pit
requirement: A sewage pit must be accessible.
instruction: Place the pit where it can be reached for service.
applies: takes_waste and not macerates
applies_to: sumps that receive sewage or effluent
require: sump.accessible
correction: Place the pit where it can be reached for service.
examples:
  - name: it is
    given: {service: sewage, sump: {accessible: yes}}
    expect: pass
  - name: it is not
    like: it is
    given: {sump: {accessible: no}}
    expect: fail
  - name: nothing is said
    like: it is
    given: {sump: {accessible: TBD}}
    expect: missing
  - name: rainwater
    like: it is
    given: {service: rainwater}
    expect: not-applicable
