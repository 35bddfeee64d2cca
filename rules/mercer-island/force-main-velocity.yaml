item: V1
title: Velocity in the force main
cites: [Design practice in the 2024 report]
severity: advisory
requirement: Water moves through the force main at 3 to 10 ft/s.
instruction: Size the force main for a velocity of 3 to 10 ft/s.
let:
  minimum: 3 ft/s
  maximum: 10 ft/s
  too_slow: "[pump for pump in pumps if pump.discharge_velocity < minimum]"
  too_fast: greatest_velocity > maximum
require: all(pump.discharge_velocity >= minimum for pump in pumps) and not too_fast
correction: >
  Size the force main for a velocity of {{ minimum }} to {{ maximum }}.
  {% for pump in too_slow %}{{ pump | the | capitalize }} gives {{ pump.discharge_velocity }}, too slow to keep the pipe clear. {% endfor %}
  {% if too_fast %}At the greatest pumped flow the velocity is {{ greatest_velocity }}, which calls for a larger pipe.{% endif %}
note: >
  The report's author sizes the force main to these limits; they are not among the requirements quoted from the city.
  The velocity is taken at the operating point, not at the design inflow.
examples:
  # A curve that drops straight down delivers that one flow. A 2 in bore is 0.02181661565 sq ft.
  - name: exactly 3 ft/s passes
    given:
      method: {bore: nominal}
      levels: {pump_on: 103 ft, pump_off: 100 ft}
      pumps: [{model: S-30, count: 2, curve: [{flow: 0 cfs, head: 90 ft}, {flow: 0.06544984695 cfs, head: 89 ft}, {flow: 0.06544984695 cfs, head: 1 ft}]}]
      discharge: {material: pvc, size: 2 in, length: 40 ft, elevation: 110 ft, fittings: {bend_90: 2}, valves: [{type: check}]}
    expect: pass
  - name: the same flow is too slow in 3 in pipe
    like: exactly 3 ft/s passes
    given: {discharge: {size: 3 in}}
    expect: fail
    says: Pump S-30 gives 1.33 ft/s
  - name: exactly 10 ft/s passes
    like: exactly 3 ft/s passes
    given:
      pumps: [{count: 2, curve: [{flow: 0 cfs, head: 90 ft}, {flow: 0.2181661565 cfs, head: 89 ft}, {flow: 0.2181661565 cfs, head: 1 ft}]}]
    expect: pass
  - name: a lag pump on the same line makes it too fast
    like: exactly 10 ft/s passes
    given: {levels: {lag_on: 103.5 ft}}
    expect: fail
    says: the velocity is 20 ft/s
  - name: a lag pump on its own line does not
    like: a lag pump on the same line makes it too fast
    given: {discharge: {separate_lines: yes}}
    expect: pass
  - name: the curve is asked for
    like: exactly 3 ft/s passes
    given: {pumps: [{model: S-30}]}
    expect: {missing: ["pumps[0].curve"]}
