item: U32
title: Least flow of a subsoil pump
cites: [UPC 1101.6.2]
defect: least-flow
strictness: 15 gpm
requirement: A subsoil pump must deliver at least 15 gpm.
instruction: Select pumps that each deliver at least 15 gpm through this line.
let:
  too_weak: >
    [pump for pump in pumps if pump.operating_flow < 15 gpm]
applies: subsoil in service
applies_to: sumps that receive subsoil water
require: all(pump.operating_flow >= 15 gpm for pump in pumps)
correction: >
  Select pumps that each deliver at least 15 gpm through this line. {% for pump in too_weak %}{{ pump | the |
  capitalize }} {% if pump.operating_flow %}delivers {{ pump.operating_flow }}.{% else %}cannot lift the water to the
  top of the line.{% endif %} {% endfor %}
examples:
  - name: at the limit
    given: {service: subsoil, levels: {bottom: 0 ft, pump_off: 1 ft, pump_on: 2 ft}, discharge: {material: pvc, size:
      3 in, length: 20 ft, elevation: 10 ft, fittings: none, valves: none}, pumps: [{curve: [{flow: 0 gpm, head: 90
      ft}, {flow: 15 gpm, head: 89 ft}, {flow: 15 gpm, head: 0 ft}]}]}
    expect: pass
  - name: under it
    like: at the limit
    given: {pumps: [{curve: [{flow: 0 gpm, head: 90 ft}, {flow: 14 gpm, head: 89 ft}, {flow: 14 gpm, head: 0 ft}]}]}
    expect: fail
  - name: no pump
    like: at the limit
    given: {pumps: TBD}
    expect: missing
  - name: sewage
    like: at the limit
    given: {service: sewage}
    expect: not-applicable
