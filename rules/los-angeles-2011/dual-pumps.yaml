item: D12
title: Two pumps, each able to carry the load
cites: [LAPC 94.710.9]
defect: capacity, two-pumps
requirement: There must be at least two pumps, each able to deliver the whole inflow alone.
instruction: Provide at least two pumps, and show that each carries the whole inflow with the other out of service.
let:
  only_one: pump_count < 2
  too_weak: "[pump for pump in pumps if pump.operating_flow == 0 or pump.operating_flow < inflow]"
  inflow_known: stated(inflow)
  set_by_report: hydrology_report.peak_flow == inflow
require: not only_one and all(pump.operating_flow > 0 and pump.operating_flow >= inflow for pump in pumps)
correction: >
  Provide at least two pumps, each able to carry the whole inflow{% if inflow_known %} of {{ inflow }}{% endif %}
  with the other out of service.
  {% if too_weak and set_by_report %}That inflow is the hydrology report's peak flow.{% endif %}
  {% if only_one %}The plans show only one pump.{% endif %}
  {% for pump in too_weak %}{{ pump | the | capitalize }}
  {% if pump.operating_flow %}delivers {{ pump.operating_flow }} at its operating point.
  {% else %}cannot lift the water to the top of the discharge line.{% endif %} {% endfor %}
note: >
  The list asks for two pumps in every building. IAPMO's commentary on the model code has one pump for a single
  dwelling.
examples:
  - name: two pumps that each exactly match the inflow
    given:
      inflow: {flow: 40 gpm}
      discharge: {material: pvc, size: 3 in, length: 20 ft, lift: 10 ft, fittings: {}, valves: []}
      pumps:
        - count: 2
          curve: [{flow: 0 gpm, head: 40 ft}, {flow: 40 gpm, head: 30 ft}, {flow: 40 gpm, head: 0 ft}]
    expect: pass
  - name: a little more inflow is too much
    like: two pumps that each exactly match the inflow
    given: {inflow: {flow: 40.5 gpm}}
    expect: fail
    says: [inflow of 40.5 gpm, The pump delivers 40 gpm]
  - name: the hydrology report's peak counts when it is the greater
    like: two pumps that each exactly match the inflow
    given: {hydrology_report: {peak_flow: 0.1 cfs}}
    expect: fail
    says: [inflow of 44.9 gpm, hydrology report's peak flow]
  - name: the weaker of two unlike pumps is named
    like: two pumps that each exactly match the inflow
    given:
      pumps:
        - model: S-60
          curve: [{flow: 0 gpm, head: 40 ft}, {flow: 60 gpm, head: 30 ft}, {flow: 60 gpm, head: 0 ft}]
        - model: S-30
          curve: [{flow: 0 gpm, head: 40 ft}, {flow: 30 gpm, head: 30 ft}, {flow: 30 gpm, head: 0 ft}]
    expect: fail
    says: out of service. Pump S-30 delivers 30 gpm
  - name: a lift above the shut-off head fails, whatever the inflow
    like: two pumps that each exactly match the inflow
    given: {inflow: {flow: ""}, discharge: {lift: 45 ft}}
    expect: fail
    says: cannot lift the water
  - name: one pump fails before any figure is known
    given: {pumps: [{model: S-60}]}
    expect: fail
    says: the whole inflow with the other out of service. The plans show only one pump.
  - name: an entry left blank is not a second pump
    like: two pumps that each exactly match the inflow
    given: {pumps: [{model: S-60}, {model: }]}
    expect: {missing: ["pumps[1].count", "pumps[0].curve", "pumps[1].curve"]}
  - name: a rated flow is no operating point
    like: two pumps that each exactly match the inflow
    given: {pumps: [{count: 2, rated_flow: 100 gpm}]}
    expect: {missing: ["pumps[0].curve"]}
