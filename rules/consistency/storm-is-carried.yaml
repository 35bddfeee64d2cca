item: K22
title: The filed storm against the pumps
defect: capacity
requirement: The pumps and the storage must take the storm or hydrograph that the filing gives.
instruction: Show that the pumps and the storage take the storm that the filing gives.
if_unstated: ask
let:
  over_the_pumps: storm_inflow > station_capacity
  # The pack's own rate of rain gave an inflow, and the storm that is filed cannot be worked.
  half_given: stated(inflow) and not stated(storm_inflow) and (stated(inflow.storm.intensity) or stated(inflow.storm.depths))
applies: has_storm and (stated(over_the_pumps) or half_given)
applies_to: filings whose storm or hydrograph can be set beside the pumps
require: given(storm_inflow) if half_given else not over_the_pumps or keeps_up
correction: >
  Add pumping capacity or storage, or correct the storm. The storm that is filed brings {{ storm_inflow }}, and the
  pumps take out {{ station_capacity }}.
  {% if routes_storm %}Routed through the pit, it overtops the rim at {{ levels.rim }}.{% endif %}
examples:
  - name: the pump takes the peak
    given:
      inflow: {hydrograph: [{time: 0 min, flow: 0 gpm}, {time: 10 min, flow: 400 gpm}, {time: 20 min, flow: 0 gpm}]}
      sump: {diameter: 3 ft}
      levels: {bottom: 0 ft, pump_off: 1 ft, pump_on: 2 ft, rim: 6 ft}
      pumps: [{rated_flow: 400 gpm}]
    expect: pass
  - name: a small pump overtops, whatever the pack's own rate for rain
    like: the pump takes the peak
    given: {rules: [los-angeles-2011], pumps: [{rated_flow: 49 gpm}]}
    expect: fail
    says: [brings 400 gpm, overtops the rim]
  - name: a pit that holds all 4,000 gal does not
    like: a small pump overtops, whatever the pack's own rate for rain
    given: {sump: {diameter: 12 ft}}
    expect: pass
  - name: the rim is asked for when it would decide
    like: a small pump overtops, whatever the pack's own rate for rain
    given: {levels: {rim: }}
    expect: {missing: [levels.rim]}
  - name: no storm is filed
    given: {inflow: {flow: 20 gpm}}
    expect: not-applicable
