item: K19
title: Run-out
requirement: Each pump should operate on its curve.
instruction: Select a pump that operates on its curve with this discharge line.
let:
  running_out: "[pump for pump in pumps if first_stated(pump.runs_out, no)]"
applies: any(stated(pump.runs_out) for pump in pumps)
applies_to: pumps whose curve and line are both given
review_if: count(running_out) > 0
review: >
  {% for pump in running_out %}{{ pump | the | capitalize }} runs off the end of its curve. {% endfor %}The static head is
  {{ static_head }}, and the line holds too little head against the pump, which may cavitate or overload its motor.
  Confirm the elevations, or call for another pump.
examples:
  - name: the curves cross
    given:
      discharge: {material: pvc, size: 3 in, length: 20 ft, lift: 10 ft, fittings: {}, valves: []}
      pumps: [{curve: [{flow: 0 gpm, head: 30 ft}, {flow: 60 gpm, head: 0 ft}]}]
    expect: pass
  - name: a falling line leaves nothing to pump against
    like: the curves cross
    given: {discharge: {lift: -10 ft}}
    expect: review
    says: runs off the end of its curve
  - name: with no line there is nothing to compare
    given: {pumps: [{curve: [{flow: 0 gpm, head: 30 ft}, {flow: 60 gpm, head: 0 ft}]}]}
    expect: not-applicable
