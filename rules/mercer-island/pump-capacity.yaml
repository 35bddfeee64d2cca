item: C2
title: Capacity of each pump
cites: [Mercer Island requirement (c)]
defect: capacity
requirement: Each pump, running alone, carries the peak flow of the 100-year, 24-hour storm plus groundwater.
instruction: >
  Work out the peak flow of the 100-year, 24-hour storm plus groundwater, and show that each pump carries it alone.
let:
  each_carries_it: all(pump.operating_flow >= inflow for pump in pumps)
  undersized: "[pump for pump in pumps if pump.operating_flow < inflow]"
  by_rational_method: stated(inflow.storm.method) and inflow.storm.method == rational
  bare_flow: first_stated(rainwater in service, no) and not has_storm
review_if: (by_rational_method or bare_flow) and each_carries_it
review: >
  {% if bare_flow %}Confirm that {{ inflow }} is the peak of the 100-year, 24-hour storm plus groundwater. The filing
  gives the flow with no storm behind it. Each pump carries it.
  {% else %}Confirm that the rainfall intensity of {{ inflow.storm.intensity }} gives the peak of the 100-year, 24-hour
  storm. The filing uses the rational method, which does not say how rare its storm is. Each pump carries the
  {{ inflow }} that results.{% endif %}
require: each_carries_it
correction: >
  Size each pump to carry the design inflow of {{ inflow }} on its own.
  {% for pump in undersized %}{% if pump.operating_flow %}{{ pump | the | capitalize }} delivers {{ pump.operating_flow }}
  at {{ pump.operating_head }} of head.{% else %}{{ pump | the | capitalize }} cannot lift the water to the top of the
  discharge pipe, and delivers nothing.{% endif %} {% endfor %}
note: A filed hydrograph is taken as that of the 100-year storm.
examples:
  # A curve that drops straight down delivers that one flow, whatever the pipe.
  - name: exactly the inflow is enough
    given:
      service: subsoil
      inflow: {flow: 50 gpm}
      levels: {pump_off: 100 ft}
      pumps: [{model: S-50, count: 2, curve: [{flow: 0 gpm, head: 60 ft}, {flow: 50 gpm, head: 59 ft}, {flow: 50 gpm, head: 1 ft}]}]
      discharge: {material: pvc, size: 2 in, length: 40 ft, elevation: 110 ft, fittings: {bend_90: 2}, valves: [{type: check}]}
    expect: pass
  - name: two pumps that carry it only together fail
    like: exactly the inflow is enough
    given: {inflow: {flow: 60 gpm}, levels: {pump_on: 103 ft, lag_on: 103.5 ft}}
    expect: fail
    says: [inflow of 60 gpm, Pump S-50 delivers 50 gpm]
  - name: a pump that cannot reach the discharge fails
    like: exactly the inflow is enough
    given: {discharge: {elevation: 165 ft, length: 80 ft}}
    expect: fail
    says: delivers nothing
  - name: the 100-year storm and 2 gpm of groundwater are carried
    like: exactly the inflow is enough
    given:
      service: rainwater
      inflow:
        flow:
        areas: [{area: 0.1095 ac, curve_number: 98}]
        groundwater: 2 gpm
        storm: {method: sbuh, distribution: IA, time_of_concentration: 5 min, depths: {100 yr: 4 in}}
    expect: pass
  - name: more groundwater tips it over
    like: the 100-year storm and 2 gpm of groundwater are carried
    given: {inflow: {groundwater: 6 gpm}}
    expect: fail
  - name: a 25-year storm does not stand in for the 100-year
    like: the 100-year storm and 2 gpm of groundwater are carried
    given: {inflow: {storm: {depths: {100 yr: , 25 yr: 3.5 in}}}}
    expect: {missing: [inflow.storm.depths]}
  - name: a bare intensity goes to the checker
    like: exactly the inflow is enough
    given:
      service: rainwater
      inflow: {flow: , areas: [{area: 0.1 ac, runoff_coefficient: 0.9}], storm: {method: rational, intensity: 1 in/h}}
    expect: review
  - name: so does a flow of rain with no storm behind it
    like: exactly the inflow is enough
    given: {service: rainwater}
    expect: review
    says: no storm behind it
  - name: a rated flow does not stand in for the curve
    like: exactly the inflow is enough
    given: {pumps: [{rated_flow: 80 gpm}]}
    expect: {missing: ["pumps[0].curve"]}
