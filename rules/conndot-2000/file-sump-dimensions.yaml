item: F5
title: Sump dimensions on file
cites: [ConnDOT 12.6.3]
requirement: The documentation file includes the dimensions of the sump.
instruction: Give the dimensions of the sump, in plan and in depth.
require: shown.sump_dimensions
correction: >
  Give the dimensions of the sump, in plan and in depth. The documentation file does not give them.
examples:
  - name: a page of the report passes
    given: {shown: {sump_dimensions: report p. 6}}
    expect: pass
  - name: one that is not in the file fails
    given: {shown: {sump_dimensions: no}}
    expect: fail
  - name: one that is not mentioned is asked for
    given: {service: rainwater}
    expect: {missing: [shown.sump_dimensions]}
