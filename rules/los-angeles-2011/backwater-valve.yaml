item: D20
title: Backwater valve
cites: [LAPC 94.1105.5.5]
defect: backwater-valve
requirement: A backwater valve must keep outside water from flowing back and flooding the garage.
instruction: Show a backwater valve that keeps outside water from flowing back and flooding the garage.
applies: rainwater in service or subsoil in service
applies_to: sumps that receive rainwater or subsoil water
require: gravity_drain.backwater_valve
correction: >
  Add a backwater valve, so that water from outside cannot flow back through the drain and flood the garage.
  The plans show none.
note: The section is cited as the list prints it. It is probably a misprint for 94.1101.5.5.
examples:
  - name: there is a backwater valve
    given: {service: rainwater, gravity_drain: {backwater_valve: yes}}
    expect: pass
  - name: there is none
    given: {service: subsoil, gravity_drain: {backwater_valve: no}}
    expect: fail
  - name: a filing that does not say is asked
    given: {service: rainwater}
    expect: {missing: [gravity_drain.backwater_valve]}
  - name: an ejector is outside the item
    given: {service: sewage}
    expect: not-applicable
