item: D1
title: Plot plan
cites: [LAPC 94.101.3.1, LAPC 94.103.2.3]
requirement: A plot plan must locate the sump, its inlet lines, its discharge line and the gravity line.
instruction: Provide a plot plan that locates the sump, its inlet lines, its discharge line and the gravity line.
require: shown.plot_plan
correction: >
  Add a plot plan that locates the sump, its inlet lines, its discharge line and the gravity line.
  The set has none.
examples:
  - name: a sheet is named
    given: {shown: {plot_plan: P-1}}
    expect: pass
  - name: the plans do not show it
    given: {shown: {plot_plan: no}}
    expect: fail
    says: Add a plot plan
  - name: a bare yes names no sheet
    given: {shown: {plot_plan: yes}}
    expect: {missing: [shown.plot_plan]}
  - name: a filing that does not say is asked
    given: {}
    expect: {missing: [shown.plot_plan]}
