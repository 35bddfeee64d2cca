item: I25
title: Capacity of the pumps
defect: capacity
requirement: Each pump must deliver the inflow against the head of its line.
instruction: Select pumps that each deliver the whole inflow through this line.
let:
  too_weak: >
    [pump for pump in pumps if pump.operating_flow == 0 or pump.operating_flow < inflow]
  # Storage may make up for a pump that is short of the peak.
  stored: routes_storm and first_stated(keeps_up and peak_level <= levels.lowest_inlet, no)
  inflow_known: stated(inflow)
applies: takes_clear_water
applies_to: sumps that receive rainwater or subsoil water
require: all(pump.operating_flow > 0 and pump.operating_flow >= inflow for pump in pumps) or stored
correction: >
  Select pumps that each deliver the whole inflow through this line. {% if inflow_known %}The inflow is {{ inflow
  }}.{% endif %} {% for pump in too_weak %}{{ pump | the | capitalize }} {% if pump.operating_flow %}delivers {{
  pump.operating_flow }}.{% else %}cannot lift the water to the top of the line.{% endif %} {% endfor %}
examples:
  - name: just enough
    given: {service: subsoil, inflow: {flow: 30 gpm}, levels: {bottom: 0 ft, pump_off: 1 ft, pump_on: 2 ft},
      discharge: {material: pvc, size: 3 in, length: 20 ft, elevation: 10 ft, fittings: none, valves: none}, pumps:
      [{curve: [{flow: 0 gpm, head: 90 ft}, {flow: 30 gpm, head: 89 ft}, {flow: 30 gpm, head: 0 ft}]}]}
    expect: pass
  - name: too little
    like: just enough
    given: {pumps: [{curve: [{flow: 0 gpm, head: 90 ft}, {flow: 29 gpm, head: 89 ft}, {flow: 29 gpm, head: 0 ft}]}]}
    expect: fail
  - name: no pump
    like: just enough
    given: {pumps: TBD}
    expect: missing
  - name: sewage
    like: just enough
    given: {service: sewage}
    expect: not-applicable
