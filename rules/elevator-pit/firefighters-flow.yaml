item: L1
title: Flow for firefighters' operation
cites: [ASME A17.1 2.2.2.5]
defect: elevator-flow
requirement: >
  An elevator with firefighters' emergency operation must have a pump that removes 50 gpm for each car, or each
  hoistway where the state so rules.
instruction: Select pumps that remove 50 gpm for each elevator through this line.
let:
  served: local.cars if for_each_car else local.hoistways
  needed: 50 gpm * max(served, 1)
  too_weak: >
    [pump for pump in pumps if pump.operating_flow < needed]
  counted: stated(served)
applies: elevator-pit in service and local.firefighters_operation
applies_to: pits of elevators with firefighters' operation
review_if: served < 1
review: >
  The filing gives firefighters' operation, yet counts no {% if for_each_car %}car{% else %}hoistway{% endif %}. Find
  how many drain to the sump.
require: all(pump.operating_flow >= needed for pump in pumps)
correction: >
  Select pumps that each remove {% if counted %}{{ needed }}, which is {% endif %}50 gpm for each {% if for_each_car
  %}car{% else %}hoistway{% endif %}. {% for pump in too_weak %}{{ pump | the | capitalize }} {% if
  pump.operating_flow %}delivers {{ pump.operating_flow }}.{% else %}cannot lift the water to the top of the line.{%
  endif %} {% endfor %}
note: Each pump is held to the whole flow.
examples:
  - name: one car, at the limit
    given: {service: elevator-pit, levels: {bottom: 0 ft, pump_off: 1 ft, pump_on: 2 ft}, discharge: {material: pvc,
      size: 3 in, length: 20 ft, elevation: 10 ft, fittings: none, valves: none}, pumps: [{curve: [{flow: 0 gpm, head:
      90 ft}, {flow: 50 gpm, head: 89 ft}, {flow: 50 gpm, head: 0 ft}]}], local: {firefighters_operation: yes, cars:
      1}}
    expect: pass
  - name: under it
    like: one car, at the limit
    given: {pumps: [{curve: [{flow: 0 gpm, head: 90 ft}, {flow: 49 gpm, head: 89 ft}, {flow: 49 gpm, head: 0 ft}]}]}
    expect: fail
  - name: two cars
    like: one car, at the limit
    given: {local: {cars: 2}}
    expect: fail
  - name: the cars are not counted
    like: one car, at the limit
    given: {local: {cars: TBD}}
    expect: missing
  - name: no car at all
    like: one car, at the limit
    given: {local: {cars: 0}}
    expect: review
  - name: no such operation
    like: one car, at the limit
    given: {local: {firefighters_operation: no}}
    expect: not-applicable
