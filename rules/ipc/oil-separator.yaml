item: P5
title: Oil from a hydraulic elevator
cites: [IPC 1003.4]
requirement: A hydraulic elevator's pit must drain through an oil separator, unless it has an approved alarm.
instruction: >
  Drain the pit through an oil separator, or provide an approved oil alarm that does not stop a pump needed for
  firefighters' operation.
applies: elevator-pit in service and local.hydraulic_elevator
applies_to: pits of hydraulic elevators
require: local.oil_protection != none
correction: >
  Drain the pit through an oil separator, or provide an approved oil alarm that does not stop a pump needed for
  firefighters' operation.
examples:
  - name: a separator
    given: {service: elevator-pit, local: {hydraulic_elevator: yes, oil_protection: separator}}
    expect: pass
  - name: nothing
    like: a separator
    given: {local: {oil_protection: none}}
    expect: fail
  - name: nothing is said
    like: a separator
    given: {local: {oil_protection: TBD}}
    expect: missing
  - name: a traction elevator
    like: a separator
    given: {local: {hydraulic_elevator: no}}
    expect: not-applicable
