item: G1
title: Pump outruns the inflow
cites: ["Illinois Extension, Sizing Up a Sump Pump"]
defect: capacity
requirement: Each pump, running alone, takes water out faster than it comes in.
instruction: Show that each pump, running alone on this discharge line, takes water out faster than it comes in.
let:
  too_weak: "[pump for pump in pumps if pump.delivery <= inflow]"
# A bare rated flow can show that a pump is too small, and a rated point that it is large enough.
require: >
  all((stated(pump.rated_head) or pump.delivery > inflow) and pump.operating_flow > inflow for pump in pumps)
correction: >
  Use a stronger pump, or reduce the head on it, to take out more than the {{ inflow }} that flows in.
  {% for pump in too_weak %}{{ pump | the | capitalize }} {% if pump.delivery %}{% if pump.operating_flow %}delivers
  {% else %}is rated at {% endif %}{{ pump.delivery }} and cannot keep up.{% else %}cannot lift the water to the top of
  the discharge pipe, and delivers nothing.{% endif %} {% endfor %}
note: A station that is designed to store the peak of a storm will not meet this. Its routed water level is the test.
examples:
  # A curve that drops straight down delivers that one flow, whatever the pipe.
  - name: 22 gpm outruns 18
    given:
      service: subsoil
      inflow: {flow: 18 gpm}
      levels: {pump_off: 90 ft}
      pumps: [{model: S-33, curve: [{flow: 0 gpm, head: 30 ft}, {flow: 22 gpm, head: 29 ft}, {flow: 22 gpm, head: 1 ft}]}]
      discharge: {material: pvc, size: 1-1/2 in, length: 30 ft, elevation: 100 ft, fittings: {bend_90: 2}, valves: [{type: check}]}
    expect: pass
  - name: exactly the inflow never draws the water down
    like: 22 gpm outruns 18
    given: {inflow: {flow: 22 gpm}}
    expect: fail
    says: Pump S-33 delivers 22 gpm and cannot keep up
  - name: a pump that cannot reach the discharge fails
    like: 22 gpm outruns 18
    given: {discharge: {elevation: 125 ft, length: 50 ft}}
    expect: fail
    says: delivers nothing
  - name: a rated flow under the inflow fails
    like: 22 gpm outruns 18
    given: {pumps: [{rated_flow: 15 gpm}]}
    expect: fail
    says: is rated at 15 gpm
  - name: a rated flow over it still needs the curve
    like: 22 gpm outruns 18
    given: {pumps: [{rated_flow: 40 gpm}]}
    expect: {missing: ["pumps[0].curve"]}
  - name: a rated point over the inflow, at more head than the line needs, passes
    like: 22 gpm outruns 18
    given: {pumps: [{rated_flow: 20 gpm @ 15 ft}]}
    expect: pass
  - name: at less head than the line needs, it shows nothing
    like: 22 gpm outruns 18
    given: {pumps: [{rated_flow: 40 gpm @ 9 ft}]}
    expect: {missing: ["pumps[0].curve"]}
