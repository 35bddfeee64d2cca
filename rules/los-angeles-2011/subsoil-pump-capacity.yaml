item: C9
title: Pump capacity, subsoil drainage
cites: [LAPC 94.1101.5.3]
defect: least-flow
strictness: 15 gpm
requirement: Each subsoil pump must deliver at least 15 gpm.
instruction: Show that each subsoil pump delivers at least 15 gpm through this discharge line.
applies: subsoil in service
applies_to: sumps that receive subsoil water
let:
  minimum: 15 gpm
  too_weak: "[pump for pump in pumps if pump.operating_flow < minimum]"
require: all(pump.operating_flow >= minimum for pump in pumps)
correction: >
  Select pumps that each deliver at least {{ minimum }} through this discharge line.
  {% for pump in too_weak %}{{ pump | the | capitalize }}
  {% if pump.operating_flow %}delivers {{ pump.operating_flow }} at its operating point.
  {% else %}cannot lift the water to the top of the line.{% endif %} {% endfor %}
examples:
  - name: exactly 15 gpm is enough
    given:
      service: subsoil
      discharge: {material: pvc, size: 3 in, length: 20 ft, lift: 10 ft, fittings: {}, valves: []}
      pumps:
        - curve: [{flow: 0 gpm, head: 40 ft}, {flow: 15 gpm, head: 30 ft}, {flow: 15 gpm, head: 0 ft}]
    expect: pass
  - name: a little less is not, and is not rounded up
    like: exactly 15 gpm is enough
    given:
      pumps:
        - curve: [{flow: 0 gpm, head: 40 ft}, {flow: 14.96 gpm, head: 30 ft}, {flow: 14.96 gpm, head: 0 ft}]
    expect: fail
    says: The pump delivers 14.96 gpm
  - name: a lift above the shut-off head delivers nothing
    like: exactly 15 gpm is enough
    given: {discharge: {lift: 45 ft}}
    expect: fail
    says: cannot lift the water
  - name: a rated flow is no operating point
    like: exactly 15 gpm is enough
    given: {pumps: [{rated_flow: 50 gpm}]}
    expect: {missing: ["pumps[0].curve"]}
  - name: a rainwater sump is outside the item
    given: {service: rainwater}
    expect: not-applicable
