item: F3
title: Allowable headwater on file
cites: [ConnDOT 12.6.3]
requirement: The documentation file includes the highest allowable headwater elevations and the damage likely at each.
instruction: State the highest headwater elevations that can be allowed, and the damage that is likely at each.
require: shown.allowable_headwater
correction: >
  State the highest headwater elevations that can be allowed, and the damage that is likely at each. The
  documentation file does not give them.
examples:
  - name: a page of the report passes
    given: {shown: {allowable_headwater: report p. 4}}
    expect: pass
  - name: one that is not in the file fails
    given: {shown: {allowable_headwater: no}}
    expect: fail
  - name: one that is not mentioned is asked for
    given: {service: rainwater}
    expect: {missing: [shown.allowable_headwater]}
