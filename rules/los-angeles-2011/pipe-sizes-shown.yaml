item: D21
title: Pipe sizes
cites: [LAPC 94.101.3.1, LAPC 94.103.2.3]
requirement: The plans must mark the size of every pipe.
instruction: Mark the size of every inlet, vent, discharge and gravity pipe on the plans.
require: shown.pipe_sizes
correction: Mark the size of every inlet, vent, discharge and gravity pipe on the plans. Not all are sized.
examples:
  - name: a sheet is named
    given: {shown: {pipe_sizes: P-1}}
    expect: pass
  - name: the plans do not show it
    given: {shown: {pipe_sizes: no}}
    expect: fail
    says: Mark the size
  - name: a bare yes names no sheet
    given: {shown: {pipe_sizes: yes}}
    expect: {missing: [shown.pipe_sizes]}
  - name: a filing that does not say is asked
    given: {}
    expect: {missing: [shown.pipe_sizes]}
