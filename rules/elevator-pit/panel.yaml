item: L5
title: Place of the controls
cites: [ASME A17.1 2.8.1]
requirement: The pump's panel and disconnect may not be in the elevator's machine room or machinery space.
instruction: Keep the pump's panel and disconnect out of the elevator's machine room and machinery space.
applies: elevator-pit in service
applies_to: elevator pits
require: not local.panel_in_machine_room
correction: Move the pump's panel and disconnect out of the elevator's machine room and machinery space.
note: This is how ASME answered inquiry 10-1496.
examples:
  - name: elsewhere
    given: {service: elevator-pit, local: {panel_in_machine_room: no}}
    expect: pass
  - name: in the machine room
    like: elsewhere
    given: {local: {panel_in_machine_room: yes}}
    expect: fail
  - name: nothing is said
    like: elsewhere
    given: {local: TBD}
    expect: missing
  - name: sewage
    like: elsewhere
    given: {service: sewage}
    expect: not-applicable
