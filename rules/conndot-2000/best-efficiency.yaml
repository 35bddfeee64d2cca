item: H10
title: Operating point and best efficiency
cites: [ConnDOT 12.6.2 steps 7 and 9]
severity: advisory
requirement: Each pump operates at or to the left of its point of best efficiency.
instruction: >
  Choose pumps that operate at or to the left of their point of best efficiency, and mark that point on the curve.
let:
  right_of_best: "[pump for pump in pumps if pump.operating_flow > pump.best_efficiency_flow]"
applies: any(stated(pump.best_efficiency_flow) for pump in pumps)
applies_to: a station for which a pump's flow at best efficiency is given
require: all(pump.operating_flow <= pump.best_efficiency_flow for pump in pumps)
correction: >
  Choose a pump or impeller that operates at or to the left of its point of best efficiency.
  {% for pump in right_of_best %}{{ pump | the | capitalize }} operates at {{ pump.operating_flow }}, and is most efficient at
  {{ pump.best_efficiency_flow }}. {% endfor %}
note: The operating point is that of the pump running alone at low water. It moves to the right as the water rises.
examples:
  # A curve that drops straight down delivers that one flow, whatever the pipe.
  - name: exactly at best efficiency passes
    given:
      levels: {pump_off: 30 ft}
      pumps: [{best_efficiency_flow: 1500 gpm, curve: [{flow: 0 gpm, head: 60 ft}, {flow: 1500 gpm, head: 59 ft}, {flow: 1500 gpm, head: 1 ft}]}]
      discharge: {material: pvc, size: 12 in, length: 100 ft, elevation: 50 ft, fittings: {bend_45: 1}, valves: [{type: check}]}
    expect: pass
  - name: to the right of it fails
    like: exactly at best efficiency passes
    given:
      pumps: [{model: H-1, best_efficiency_flow: 1400 gpm, curve: [{flow: 0 gpm, head: 60 ft}, {flow: 1500 gpm, head: 59 ft}, {flow: 1500 gpm, head: 1 ft}]}]
    expect: fail
    says: Pump H-1 operates at 1,500 gpm, and is most efficient at 1,400 gpm
  - name: the curve is asked for
    like: exactly at best efficiency passes
    given: {pumps: [{best_efficiency_flow: 1500 gpm}]}
    expect: {missing: ["pumps[0].curve"]}
  - name: without the maker's figure there is nothing to compare
    given: {pumps: [{count: 2}]}
    expect: not-applicable
