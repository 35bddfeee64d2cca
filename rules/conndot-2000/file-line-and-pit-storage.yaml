item: F9
title: Line and pit storage on file
cites: [ConnDOT 12.6.3]
requirement: The documentation file includes the storage capacity of the pipes and of the pit.
instruction: State the storage capacity of the pipes and that of the pit.
require: shown.line_and_pit_storage
correction: >
  State the storage capacity of the pipes and that of the pit. The documentation file does not give them.
examples:
  - name: a page of the report passes
    given: {shown: {line_and_pit_storage: report p. 10}}
    expect: pass
  - name: one that is not in the file fails
    given: {shown: {line_and_pit_storage: no}}
    expect: fail
  - name: one that is not mentioned is asked for
    given: {service: rainwater}
    expect: {missing: [shown.line_and_pit_storage]}
