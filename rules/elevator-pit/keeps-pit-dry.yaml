item: L2
title: Water kept out of the pit
cites: [ASME A17.1 2.2.2.3]
defect: capacity
requirement: Permanent means must keep groundwater from collecting in the pit.
instruction: Provide a permanent pump that removes all the water that enters the pit.
let:
  entering: first_stated(inflow, 0 gpm)
  too_weak: >
    [pump for pump in pumps if pump.operating_flow == 0 or pump.operating_flow < entering]
applies: elevator-pit in service
applies_to: elevator pits
require: all(pump.operating_flow > 0 and pump.operating_flow >= entering for pump in pumps)
correction: >
  Provide a permanent pump that removes all the water that enters the pit. {% if entering %}The inflow is {{ entering
  }}.{% endif %} {% for pump in too_weak %}{{ pump | the | capitalize }} {% if pump.operating_flow %}delivers {{
  pump.operating_flow }}.{% else %}cannot lift the water to the top of the line.{% endif %} {% endfor %}
note: A pit need have no steady inflow. One that is given must be met.
examples:
  - name: just enough
    given: {service: elevator-pit, inflow: {flow: 30 gpm}, levels: {bottom: 0 ft, pump_off: 1 ft, pump_on: 2 ft},
      discharge: {material: pvc, size: 3 in, length: 20 ft, elevation: 10 ft, fittings: none, valves: none}, pumps:
      [{curve: [{flow: 0 gpm, head: 90 ft}, {flow: 30 gpm, head: 89 ft}, {flow: 30 gpm, head: 0 ft}]}]}
    expect: pass
  - name: too little
    like: just enough
    given: {pumps: [{curve: [{flow: 0 gpm, head: 90 ft}, {flow: 29 gpm, head: 89 ft}, {flow: 29 gpm, head: 0 ft}]}]}
    expect: fail
  - name: no inflow is given
    like: just enough
    given: {inflow: {flow: TBD}}
    expect: pass
  - name: no pump
    like: just enough
    given: {pumps: TBD}
    expect: missing
  - name: sewage
    like: just enough
    given: {service: sewage}
    expect: not-applicable
