item: C6
title: Operating point
cites: ["LADBS correction list, calculation 6"]
requirement: The system curve must be drawn over the pump curve, and the two must cross at an operating point.
instruction: Plot the system curve over the pump curve, and mark the flow and head where they cross.
let:
  not_shown: not shown.operating_point
  held_back: head_to_reach > static_head
  cannot_lift: "[pump for pump in pumps if pump.operating_flow == 0]"
require: shown.operating_point and all(pump.operating_flow > 0 for pump in pumps)
correction: >
  {% if cannot_lift %}Select a pump with more head, or reduce the lift, and plot the new operating point.
  {% for pump in cannot_lift %}{{ pump | the | capitalize }} shuts off at {{ pump.operating_head }}. {% endfor %}
  The lift is {{ static_head }}{% if discharge.high_point %} and the line has a high point at elevation
  {{ discharge.high_point }}{% endif %}{% if held_back %}, and it takes {{ head_to_reach }} of head to move any
  water{% endif %}, so the curves do not cross and no water is delivered.
  {% else %}Plot the system curve over the pump curve, and mark the flow and head where they cross.{% endif %}
  {% if not_shown %}The filing shows no operating point.{% endif %}
note: The list prints no code section for this item.
examples:
  - name: it is shown, and the curves cross
    given:
      shown: {operating_point: P-2}
      discharge: {material: pvc, size: 3 in, length: 20 ft, lift: 10 ft, fittings: {}, valves: []}
      pumps: [{curve: [{flow: 0 gpm, head: 30 ft}, {flow: 60 gpm, head: 5 ft}]}]
    expect: pass
  - name: it is not shown
    given: {shown: {operating_point: no}}
    expect: fail
    says: The filing shows no operating point.
  - name: a lift of exactly the shut-off head delivers nothing
    like: it is shown, and the curves cross
    given: {discharge: {lift: 30 ft}}
    expect: fail
    says: The pump shuts off at 30 ft. The lift is 30 ft, so
  - name: a high point out of reach delivers nothing
    like: it is shown, and the curves cross
    given: {levels: {bottom: 100 ft}, discharge: {high_point: 135 ft}}
    expect: fail
    says: a high point at elevation 135 ft
  - name: a curve that stops short is not extended
    like: it is shown, and the curves cross
    given: {pumps: [{curve: [{flow: 0 gpm, head: 30 ft}, {flow: 20 gpm, head: 25 ft}]}]}
    expect: {missing: ["pumps[0].curve"]}
