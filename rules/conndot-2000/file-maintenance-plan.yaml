item: F10
title: Maintenance plan on file
cites: [ConnDOT 12.6.3]
requirement: The documentation file includes a maintenance plan.
instruction: Submit a maintenance plan for the station.
require: shown.maintenance_plan
correction: >
  Add a maintenance plan for the station. The documentation file has none.
examples:
  - name: a page of the report passes
    given: {shown: {maintenance_plan: report p. 11}}
    expect: pass
  - name: one that is not in the file fails
    given: {shown: {maintenance_plan: no}}
    expect: fail
  - name: one that is not mentioned is asked for
    given: {service: rainwater}
    expect: {missing: [shown.maintenance_plan]}
