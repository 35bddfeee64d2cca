item: F4
title: Starting sequence on file
cites: [ConnDOT 12.6.3]
requirement: The documentation file includes the order in which the pumps start, and their elevations.
instruction: State the order in which the pumps start, and the elevations at which each starts and stops.
require: shown.starting_sequence
correction: >
  State the order in which the pumps start, and the elevations at which each starts and stops. The documentation
  file does not give them.
examples:
  - name: a page of the report passes
    given: {shown: {starting_sequence: report p. 5}}
    expect: pass
  - name: one that is not in the file fails
    given: {shown: {starting_sequence: no}}
    expect: fail
  - name: one that is not mentioned is asked for
    given: {service: rainwater}
    expect: {missing: [shown.starting_sequence]}
