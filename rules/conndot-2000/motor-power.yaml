item: H7
title: Motor power
cites: [ConnDOT 12.6.2 steps 7 and 10]
requirement: Each motor covers the power that its pump draws over the whole range of heads.
instruction: Size each motor for the most that its pump draws between low and high water.
let:
  overloaded: "[pump for pump in pumps if pump.power < pump.greatest_brake_power]"
# The range of heads runs up to the routed peak, which may stand above the filed high water.
require: all(pump.power >= pump.greatest_brake_power for pump in pumps) and given(peak_level)
correction: >
  Size each motor for the most that its pump draws between low and high water.
  {% for pump in overloaded %}{{ pump | the | capitalize }} draws up to {{ pump.greatest_brake_power | hp }}
  ({{ pump.greatest_brake_power | kW }}) and has a motor of {{ pump.power | hp }} ({{ pump.power | kW }}). {% endfor %}
note: A pump whose efficiency is not given is taken at 80%, as step 10 directs. Small pumps fall well short of that.
examples:
  # A curve that drops straight down delivers 100 L/s at any head. At low water that head is 5 m of lift, 0.7 m of
  # friction and 0.4 m of fitting losses and velocity head: 6.1 m, or 6 kW in the water and 7.5 kW at 80%.
  - name: an 8 kW motor covers 7.5 kW
    given:
      inflow: {hydrograph: [{time: 0 s, flow: 0 L/s}, {time: 500 s, flow: 20 L/s}, {time: 1000 s, flow: 0 L/s}]}
      sump: {diameter: 4 m}
      levels: {high_water: 12 m, pump_on: 11 m, pump_off: 10 m}
      pumps: [{power: 8 kW, curve: [{flow: 0 L/s, head: 20 m}, {flow: 100 L/s, head: 19 m}, {flow: 100 L/s, head: 1 m}]}]
      discharge: {material: pvc, size: 12 in, length: 150 m, elevation: 15 m, fittings: {bend_45: 1}, valves: [{type: check}]}
    expect: pass
  - name: the pump's own efficiency is used
    like: an 8 kW motor covers 7.5 kW
    given:
      pumps: [{model: H-1, power: 8 kW, efficiency: 60%, curve: [{flow: 0 L/s, head: 20 m}, {flow: 100 L/s, head: 19 m}, {flow: 100 L/s, head: 1 m}]}]
    expect: fail
    says: [Pump H-1 draws up to, (8 kW)]
  # Flow times head on this curve is greatest at 100 L/s and 5 m, which the pump meets between low and high water.
  - name: a motor that covers low water but not high water fails
    like: an 8 kW motor covers 7.5 kW
    given:
      levels: {high_water: 14 m, pump_on: 8 m, pump_off: 7 m}
      pumps: [{power: 5 kW, curve: [{flow: 0 L/s, head: 10 m}, {flow: 200 L/s, head: 0 m}]}]
    expect: fail
    says: (6.12 kW)
  # 999 kg/cu m x 9.80665 m/s2 x 0.1 cu m/s x 5 m / 0.8
  - name: exactly the greatest power is enough
    like: a motor that covers low water but not high water fails
    given: {pumps: [{power: 6.12302709375 kW, curve: [{flow: 0 L/s, head: 10 m}, {flow: 200 L/s, head: 0 m}]}]}
    expect: pass
  - name: the filed high water alone does not give the range
    like: an 8 kW motor covers 7.5 kW
    given: {inflow: {hydrograph: }}
    expect: {missing: [inflow.hydrograph]}
  - name: the motor is asked for
    like: an 8 kW motor covers 7.5 kW
    given: {pumps: [{curve: [{flow: 0 L/s, head: 10 m}, {flow: 200 L/s, head: 0 m}]}]}
    expect: {missing: ["pumps[0].power"]}
  - name: a rated flow does not give the range
    like: an 8 kW motor covers 7.5 kW
    given: {pumps: [{power: 8 kW, rated_flow: 100 L/s}]}
    expect: {missing: ["pumps[0].curve"]}
