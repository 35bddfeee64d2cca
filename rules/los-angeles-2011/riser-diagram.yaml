item: D6
title: Riser diagram
cites: [LAPC 94.101.3.1, LAPC 94.103.2.3]
requirement: A riser diagram must show the sump, its inlet and discharge, the valves and the gravity line.
instruction: >
  Provide a riser diagram that follows the system from the inlet, through the sump, pumps and valves, to the gravity
  line.
require: shown.riser_diagram
correction: >
  Add a riser diagram that follows the system from the inlet, through the sump, pumps and valves, to the gravity
  line. The set has none.
examples:
  - name: a sheet is named
    given: {shown: {riser_diagram: P-1}}
    expect: pass
  - name: the plans do not show it
    given: {shown: {riser_diagram: no}}
    expect: fail
    says: Add a riser diagram
  - name: a bare yes names no sheet
    given: {shown: {riser_diagram: yes}}
    expect: {missing: [shown.riser_diagram]}
  - name: a filing that does not say is asked
    given: {}
    expect: {missing: [shown.riser_diagram]}
