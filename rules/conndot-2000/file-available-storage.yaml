item: F6
title: Available storage on file
cites: [ConnDOT 12.6.3]
requirement: The documentation file includes the amounts of storage available.
instruction: State how much storage is available, for example as a stage-storage table.
require: shown.available_storage
correction: >
  State how much storage is available, for example as a stage-storage table. The documentation file does not say.
examples:
  - name: a page of the report passes
    given: {shown: {available_storage: report p. 7}}
    expect: pass
  - name: one that is not in the file fails
    given: {shown: {available_storage: no}}
    expect: fail
  - name: one that is not mentioned is asked for
    given: {service: rainwater}
    expect: {missing: [shown.available_storage]}
