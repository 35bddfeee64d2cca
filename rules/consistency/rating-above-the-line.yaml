item: K35
title: A rated point well above the line
severity: advisory
slip: yes
requirement: A rated point should be near the head of the line, or else the pump's curve should be given.
instruction: Provide the pump curve.
let:
  rated: "[pump for pump in pumps if stated(pump.head_needed) and not stated(pump.operating_flow)]"
  faster: "[pump for pump in rated if pump.rated_head > 1.25 * pump.head_needed]"
applies: count(rated) > 0
applies_to: pumps that are known only by a rated point
require: count(faster) == 0
correction: >
  Provide the pump curve. {% for pump in faster %}{{ pump | the | capitalize }} is rated at {{ pump.rated_head }}, and the
  line needs only {{ pump.head_needed }}, so it will deliver more than {{ pump.rated_flow }}. {% endfor %}Run times and
  starts were worked at the rated flow, and will be worse than shown.
examples:
  - name: near the line
    given:
      pumps: [{rated_flow: 14 gpm @ 12 ft}]
      discharge: {material: pvc, size: 2 in, length: 20 ft, lift: 10 ft, fittings: none, valves: none}
    expect: pass
  - name: far above it
    like: near the line
    given: {pumps: [{rated_flow: 14 gpm @ 60 ft}]}
    expect: fail
  - name: no rating
    given: {pumps: [{count: 1}]}
    expect: not-applicable
