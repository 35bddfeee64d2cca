item: B1
title: Usable volume of the basin
cites: ["LADBS correction list, sizing of the basin"]
severity: advisory
requirement: >
  The basin's usable volume should hold two minutes of pumping, or else the pump cycle should be 6 min or longer.
instruction: >
  Size the basin to hold two minutes of pumping between pump off and pump on, or to keep starts at least 6 min
  apart.
applies: sewage in service
applies_to: sumps that receive sewage
let:
  pumping_time: 2 min
  least_cycle: 6 min
  short_cycling: >
    [pump for pump in pumps
    if pump.usable_volume < pumping_time * pump.cycling_flow and pump.worst_cycle_time < least_cycle]
require: >
  all(pump.usable_volume >= pumping_time * pump.cycling_flow or pump.worst_cycle_time >= least_cycle
  for pump in pumps)
correction: >
  Consider a wider basin, or more depth between pump off and pump on, to spare the motors. Usual practice is to
  store {{ pumping_time }} of pumping, or to keep starts at least {{ least_cycle }} apart.
  {% for pump in short_cycling %}At {{ pump.cycling_flow }}, {{ pump | the }} clears the usable
  {{ pump.usable_volume }} in {{ pump.run_time }}, and it starts every {{ pump.worst_cycle_time }}. {% endfor %}
note: The code sets no size for a sewage basin. The list offers these two measures as what designers use.
examples:
  - name: exactly two minutes of pumping is enough  # 2 ft x 3 ft x 2 ft = 12 cu ft; 0.1 cfs x 120 s = 12 cu ft
    given:
      service: sewage
      sump: {length: 2 ft, width: 3 ft}
      levels: {pump_on: 102 ft, pump_off: 100 ft}
      pumps: [{rated_flow: 0.1 cfs}]
    expect: pass
  - name: so is a cycle of exactly six minutes  # 9 cu ft / 0.05 cfs = 180 s to fill, and as long to empty
    like: exactly two minutes of pumping is enough
    given: {levels: {pump_on: 101.5 ft}, inflow: {flow: 0.05 cfs}}
    expect: pass
  - name: a smaller volume meets neither  # 6 cu ft: 120 s to fill, and as long to empty
    like: so is a cycle of exactly six minutes
    given: {levels: {pump_on: 101 ft}}
    expect: fail
    says: "in 1 min, and it starts every 4 min"
  - name: a greater inflow passes through half the pump's flow  # 4 x 6 cu ft / 0.1 cfs, not 11.1 min
    like: a smaller volume meets neither
    given: {inflow: {flow: 0.09 cfs}}
    expect: fail
    says: starts every 4 min
  - name: the float levels are asked for
    like: so is a cycle of exactly six minutes
    given: {levels: {pump_on: ""}}
    expect: {missing: [levels.pump_on]}
  - name: a rainwater sump is outside the item
    given: {service: rainwater}
    expect: not-applicable
