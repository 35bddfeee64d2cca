item: K20
title: A pump shut off by its partner
requirement: Each pump should still deliver when the others run on the same line.
instruction: Match the pumps, or give each a discharge pipe of its own, so that each delivers when they run together.
let:
  shut_out: >
    [pump for pump in pumps if first_stated(pump.operating_flow > 0 and pump.head_together >= pump.shut_off, no)]
applies: count(pumps) > 1 and count(start_steps) > 0 and all(stated(pump.head_together) for pump in pumps)
applies_to: unlike pumps that run together
review_if: count(shut_out) > 0
review: >
  {% for pump in shut_out %}{{ pump | the | capitalize }} is dead-headed: it shuts off at {{ pump.shut_off }}, and delivers
  nothing against the {{ pump.head_together }} that the pumps make together. {% endfor %}It would run hot and add no flow.
  Decide whether to call for matched pumps or separate lines.
examples:
  - name: a weak pump beside a strong one
    given:
      levels: {pump_off: 0 ft, pump_on: 2 ft, lag_on: 3 ft}
      discharge: {material: pvc, size: 2 in, length: 200 ft, elevation: 10 ft, fittings: {}, valves: []}
      pumps:
        - {model: W, curve: [{flow: 0 gpm, head: 15 ft}, {flow: 40 gpm, head: 0 ft}]}
        - {model: S, curve: [{flow: 0 gpm, head: 60 ft}, {flow: 150 gpm, head: 0 ft}]}
    expect: review
    says: Pump W is dead-headed
  - name: on lines of their own, both deliver
    like: a weak pump beside a strong one
    given: {discharge: {separate_lines: yes}}
    expect: pass
  - name: a standby never runs with the other
    like: a weak pump beside a strong one
    given: {levels: {lag_on: }}
    expect: not-applicable
