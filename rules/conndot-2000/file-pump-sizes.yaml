item: F7
title: Pump sizes and operation on file
cites: [ConnDOT 12.6.3]
requirement: The documentation file includes the size of each pump and how the pumps operate.
instruction: State the size of each pump, and describe how the pumps operate.
require: shown.pump_sizes
correction: >
  State the size of each pump, and describe how the pumps operate. The documentation file does not do so.
examples:
  - name: a page of the report passes
    given: {shown: {pump_sizes: report p. 8}}
    expect: pass
  - name: one that is not in the file fails
    given: {shown: {pump_sizes: no}}
    expect: fail
  - name: one that is not mentioned is asked for
    given: {service: rainwater}
    expect: {missing: [shown.pump_sizes]}
