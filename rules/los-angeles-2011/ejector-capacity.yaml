item: C10
title: Pump capacity, sewage
cites: [LAPC 94.710.3.1]
defect: least-flow
strictness: minimum
requirement: Each sewage pump must deliver at least 20 gpm.
instruction: Show that each sewage pump delivers at least 20 gpm through this discharge line.
applies: sewage in service
applies_to: sumps that receive sewage
let:
  minimum: 20 gpm
  too_weak: "[pump for pump in pumps if pump.operating_flow < minimum]"
  only_grinders: count(too_weak) > 0 and all(pump.grinder and pump.operating_flow > 0 for pump in too_weak)
review_if: first_stated(only_grinders, no)
review: >
  {% for pump in too_weak %}{{ pump | the | capitalize }} is a grinder, and delivers {{ pump.operating_flow }}.
  {% endfor %}The list calls for {{ minimum }} and makes no provision for grinders. Decide whether to accept one here.
require: all(pump.operating_flow >= minimum for pump in pumps)
correction: >
  Select pumps that each deliver at least {{ minimum }} through this discharge line.
  {% for pump in too_weak %}{{ pump | the | capitalize }}
  {% if pump.operating_flow %}delivers {{ pump.operating_flow }} at its operating point.
  {% else %}cannot lift the water to the top of the line.{% endif %} {% endfor %}
note: The list asks this of every ejector. The model code asks it only of pumps that take water closets or urinals.
examples:
  - name: exactly 20 gpm is enough
    given:
      service: sewage
      discharge: {material: pvc, size: 3 in, length: 20 ft, lift: 10 ft, fittings: {}, valves: []}
      pumps:
        - curve: [{flow: 0 gpm, head: 40 ft}, {flow: 20 gpm, head: 30 ft}, {flow: 20 gpm, head: 0 ft}]
    expect: pass
  - name: a little less is not, and is not rounded up
    like: exactly 20 gpm is enough
    given:
      pumps:
        - curve: [{flow: 0 gpm, head: 40 ft}, {flow: 19.96 gpm, head: 30 ft}, {flow: 19.96 gpm, head: 0 ft}]
    expect: fail
    says: The pump delivers 19.96 gpm
  - name: a grinder is for the checker to judge
    like: exactly 20 gpm is enough
    given:
      pumps: [{grinder: yes, curve: [{flow: 0 gpm, head: 40 ft}, {flow: 11 gpm, head: 30 ft}, {flow: 11 gpm, head: 0 ft}]}]
    expect: review
  - name: a rated point that the line does not pass is proof enough
    like: exactly 20 gpm is enough
    given: {pumps: [{rated_flow: 20 gpm @ 11 ft}]}
    expect: pass
  - name: a lift above the shut-off head delivers nothing
    like: exactly 20 gpm is enough
    given: {discharge: {lift: 45 ft}}
    expect: fail
    says: cannot lift the water
  - name: a rated flow is no operating point
    like: exactly 20 gpm is enough
    given: {pumps: [{rated_flow: 50 gpm}]}
    expect: {missing: ["pumps[0].curve"]}
  - name: a rainwater sump is outside the item
    given: {service: rainwater}
    expect: not-applicable
