item: C1
title: Inflow to the sump
cites: [LAPC 94.101.3.1, LAPC 94.103.2.3]
requirement: The filing must give enough to work out the flow into the sump.
instruction: Work out the flow into the sump in gallons a minute, and show what it comes from.
require: given(inflow)
correction: Work out the flow into the sump in gallons a minute.
examples:
  - name: fixtures give the inflow of an ejector
    given: {service: sewage, inflow: {fixtures: {lavatory: 2}}}
    expect: pass
  - name: a flow given outright serves
    given: {service: subsoil, inflow: {flow: 12 gpm}}
    expect: pass
  - name: an ejector is asked for its fixtures
    given: {service: sewage}
    expect: {missing: [inflow.fixtures]}
  - name: each service needs its own load
    given: {service: [rainwater, subsoil], inflow: {areas: [{area: 1000 sq ft}]}}
    expect: {missing: [inflow.groundwater]}
