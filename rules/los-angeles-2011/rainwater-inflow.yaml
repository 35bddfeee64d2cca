item: C2
title: Rainwater collected
cites: [LAPC Table D-1]
requirement: The areas drained must be given, and rain figured at no less than 0.021 gpm per sq ft.
instruction: List each area that drains to the sump, and figure its rain at no less than 0.021 gpm per sq ft.
applies: rainwater in service
applies_to: sumps that receive rainwater
let:
  rain_collected: rain_rate * drainage_area
  # A design flow may be rounded to the nearest gallon a minute.
  enough: inflow.flow >= rain_collected or inflow.flow >= round(rain_collected, 1 gpm)
require: enough if stated(inflow.flow) else given(rain_collected)
correction: >
  Refigure the inflow at {{ rain_rate }}. The {{ drainage_area }} drained gives {{ rain_collected | gpm }}, but the
  design is based on {{ inflow.flow }}.
examples:
  - name: areas alone are enough
    given: {service: rainwater, inflow: {areas: [{area: 800 sq ft}, {area: 200 sq ft}]}}
    expect: pass
  - name: a design flow of exactly the city's rate is enough
    like: areas alone are enough
    given: {inflow: {flow: 21 gpm}}
    expect: pass
  - name: a rounded one is too  # 32.34 gpm
    given: {service: rainwater, inflow: {flow: 32 gpm, areas: [{area: 1540 sq ft}]}}
    expect: pass
  - name: a lower design flow is not
    like: areas alone are enough
    given: {inflow: {flow: 20 gpm}}
    expect: fail
    says: "The 1,000 sq ft drained gives 21 gpm, but the design is based on 20 gpm."
  - name: a flow does not stand in for the areas
    given: {service: rainwater, inflow: {flow: 100 gpm}}
    expect: {missing: [inflow.areas]}
  - name: a subsoil sump is outside the item
    given: {service: subsoil}
    expect: not-applicable
