item: G10
title: Velocity to carry solids
cites: [Pump makers' sizing practice]
defect: slow-velocity
requirement: Each pump moves water through the discharge pipe at 2 ft/s or more, to one decimal.
instruction: Match the pump and the discharge pipe so that water moves at 2 ft/s or more.
let:
  minimum: 2 ft/s
  too_slow: "[pump for pump in pumps if round(pump.discharge_velocity, 0.1 ft/s) < minimum]"
  flow_needed: round(minimum * pi * bore ^ 2 / 4, 1 gpm)
require: all(round(pump.discharge_velocity, 0.1 ft/s) >= minimum for pump in pumps)
correction: >
  Use a stronger pump, or a smaller discharge pipe where the code allows one, to reach the {{ minimum }} that carries
  solids. In this pipe that takes about {{ flow_needed }}.
  {% for pump in too_slow %}{{ pump | the | capitalize }} delivers {% if pump.operating_flow %}{{ pump.operating_flow }}, or
  {{ pump.discharge_velocity }}{% else %}nothing{% endif %}. {% endfor %}
note: >
  A rule of thumb of the trade, with no one document behind it. The velocity is rounded because makers count 46 gpm in
  3 in Schedule 40 pipe, which is 1.996 ft/s, as enough.
examples:
  # A curve that drops straight down delivers that one flow. A 3 in nominal bore is 0.04908738521 sq ft.
  - name: 46 gpm in 3 in Schedule 40 is enough
    given:
      levels: {pump_off: 90 ft}
      pumps: [{model: E-50, curve: [{flow: 0 gpm, head: 30 ft}, {flow: 46 gpm, head: 29 ft}, {flow: 46 gpm, head: 1 ft}]}]
      discharge: {material: pvc, size: 3 in, length: 30 ft, elevation: 100 ft, fittings: {bend_90: 2}, valves: [{type: check}]}
    expect: pass
  - name: exactly 1.95 ft/s rounds to 2
    like: 46 gpm in 3 in Schedule 40 is enough
    given:
      method: {bore: nominal}
      pumps: [{curve: [{flow: 0 cfs, head: 30 ft}, {flow: 0.09572040116 cfs, head: 29 ft}, {flow: 0.09572040116 cfs, head: 1 ft}]}]
    expect: pass
  - name: 44 gpm is not enough
    like: 46 gpm in 3 in Schedule 40 is enough
    given: {pumps: [{model: E-40, curve: [{flow: 0 gpm, head: 30 ft}, {flow: 44 gpm, head: 29 ft}, {flow: 44 gpm, head: 1 ft}]}]}
    expect: fail
    says: [about 46 gpm, "Pump E-40 delivers 44 gpm, or 1.91 ft/s"]
  - name: the curve is asked for
    like: 46 gpm in 3 in Schedule 40 is enough
    given: {pumps: [{rated_flow: 60 gpm}]}
    expect: {missing: ["pumps[0].curve"]}
