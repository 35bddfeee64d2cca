item: F1
title: Inflow hydrograph on file
cites: [ConnDOT 12.6.3]
requirement: The documentation file includes the design inflow hydrograph.
instruction: Submit the design hydrograph of the flow from the drainage area to the pumps, as a plot or a table.
require: shown.inflow_hydrograph
correction: >
  Add the design hydrograph of the flow from the drainage area to the pumps, as a plot or a table. The documentation
  file has none.
examples:
  - name: a page of the report passes
    given: {shown: {inflow_hydrograph: report p. 2}}
    expect: pass
  - name: one that is not in the file fails
    given: {shown: {inflow_hydrograph: no}}
    expect: fail
  - name: one that is not mentioned is asked for
    given: {service: rainwater}
    expect: {missing: [shown.inflow_hydrograph]}
