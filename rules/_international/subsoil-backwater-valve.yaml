item: I24
title: Backwater valve on a subsoil drain
defect: backwater-valve
requirement: A subsoil drain that is exposed to backflow must have an accessible backwater valve.
instruction: Provide an accessible backwater valve, since the subsoil drain is exposed to backflow.
applies: >
  subsoil in service and first_stated(gravity_drain.destination not in [daylight, street], yes) and
  gravity_drain.exposed_to_backflow
applies_to: subsoil drains that are exposed to backflow
require: gravity_drain.backwater_valve
correction: Provide an accessible backwater valve, since the subsoil drain is exposed to backflow.
examples:
  - name: it has one
    given: {service: subsoil, gravity_drain: {destination: storm-drain, exposed_to_backflow: yes, backwater_valve:
      yes}}
    expect: pass
  - name: it has none
    like: it has one
    given: {gravity_drain: {backwater_valve: no}}
    expect: fail
  - name: exposure is not stated
    like: it has one
    given: {gravity_drain: {backwater_valve: no, exposed_to_backflow: TBD}}
    expect: missing
  - name: it is not exposed
    like: it has one
    given: {gravity_drain: {exposed_to_backflow: no}}
    expect: not-applicable
