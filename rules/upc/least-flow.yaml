item: U3
title: Least flow of a sewage pump
cites: [UPC 710.3]
defect: least-flow
strictness: 20 gpm
requirement: A pump that serves a water closet or urinal must deliver at least 20 gpm.
instruction: Select pumps that each deliver at least 20 gpm through this line.
let:
  too_weak: >
    [pump for pump in pumps if pump.operating_flow < 20 gpm]
applies: takes_toilets and not macerates
applies_to: pumps that serve a water closet or urinal
review_if: >
  first_stated(count(too_weak) > 0 and all(pump.grinder and pump.operating_flow > 0 for pump in too_weak), no)
review: >
  {% for pump in too_weak %}{{ pump | the | capitalize }} {% if pump.operating_flow %}delivers {{ pump.operating_flow
  }}.{% else %}cannot lift the water to the top of the line.{% endif %} {% endfor %}The code allows grinders, and does
  not say whether they must reach 20 gpm. Decide whether to accept it.
require: all(pump.operating_flow >= 20 gpm for pump in pumps)
correction: >
  Select pumps that each deliver at least 20 gpm through this line. {% for pump in too_weak %}{{ pump | the |
  capitalize }} {% if pump.operating_flow %}delivers {{ pump.operating_flow }}.{% else %}cannot lift the water to the
  top of the line.{% endif %} {% endfor %}
examples:
  - name: at the limit
    given: {service: sewage, inflow: {fixtures: {water_closet: 1}}, levels: {bottom: 0 ft, pump_off: 1 ft, pump_on: 2
      ft}, discharge: {material: pvc, size: 3 in, length: 20 ft, elevation: 10 ft, fittings: none, valves: none},
      pumps: [{curve: [{flow: 0 gpm, head: 90 ft}, {flow: 20 gpm, head: 89 ft}, {flow: 20 gpm, head: 0 ft}]}]}
    expect: pass
  - name: under it
    like: at the limit
    given: {pumps: [{curve: [{flow: 0 gpm, head: 90 ft}, {flow: 19 gpm, head: 89 ft}, {flow: 19 gpm, head: 0 ft}]}]}
    expect: fail
  - name: a grinder under it
    like: at the limit
    given: {pumps: [{grinder: yes, curve: [{flow: 0 gpm, head: 90 ft}, {flow: 12 gpm, head: 89 ft}, {flow: 12 gpm,
      head: 0 ft}]}]}
    expect: review
  - name: no pump
    like: at the limit
    given: {pumps: TBD}
    expect: missing
  - name: a sink alone
    like: at the limit
    given: {inflow: {fixtures: {water_closet: 0, laundry_sink: 1}}}
    expect: not-applicable
