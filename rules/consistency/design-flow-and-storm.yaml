item: K24
title: Design inflow against the filed storm
requirement: A design inflow should agree with the peak of the storm or hydrograph that is filed with it.
instruction: Make the design inflow agree with the storm, and route the storm that the design is for.
let:
  tolerance: 10%
  under_the_storm: inflow.flow < (1 - tolerance) * storm_inflow
  # A greater flow is only caution, unless a smaller storm is what gets routed.
  not_routed: routes_storm and inflow.flow > (1 + tolerance) * storm_inflow
applies: has_storm and stated(inflow.flow, storm_inflow)
applies_to: filings that give both a design inflow and a storm
review_if: under_the_storm or not_routed
review: >
  The design inflow is given as {{ inflow.flow }} ({{ inflow.flow | cfs }}), but the storm that is filed peaks at
  {{ storm_inflow }} ({{ storm_inflow | cfs }}).
  {% if not_routed %}Only that smaller storm was routed through the pit.{% endif %} Decide which the design must meet.
examples:
  - name: they agree
    given:
      inflow: {flow: 26 cfs, hydrograph: [{time: 0 min, flow: 0 cfs}, {time: 5 min, flow: 26 cfs}, {time: 20 min, flow: 0 cfs}]}
    expect: pass
  - name: the design flow is never routed
    like: they agree
    given: {inflow: {flow: 60 cfs}}
    expect: review
    says: Only that smaller storm was routed
  - name: the design flow is well under the storm
    like: they agree
    given: {inflow: {flow: 10 cfs}}
    expect: review
  - name: a flow alone has nothing to disagree with
    given: {inflow: {flow: 10 cfs}}
    expect: not-applicable
