item: N5
title: Load on the sump
cites: [LAPC 94.101.3.1, LAPC 94.103.2.3]
requirement: The plans must show the load that drains to the sump.
instruction: >
  Show on the plans what drains to the sump, with its total in fixture units, square feet or gallons a minute.
require: shown.load
correction: >
  Show on the plans what drains to the sump, with its total in fixture units, square feet or gallons a minute.
  The load is not shown.
examples:
  - name: a sheet is named
    given: {shown: {load: P-1}}
    expect: pass
  - name: the plans do not show it
    given: {shown: {load: no}}
    expect: fail
    says: The load is not shown
  - name: a bare yes names no sheet
    given: {shown: {load: yes}}
    expect: {missing: [shown.load]}
  - name: a filing that does not say is asked
    given: {}
    expect: {missing: [shown.load]}
