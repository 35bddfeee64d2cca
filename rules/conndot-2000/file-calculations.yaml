item: F8
title: Calculations and design report on file
cites: [ConnDOT 12.6.3]
requirement: The documentation file includes the pump calculations and the design report.
instruction: Submit the pump calculations and the design report.
require: shown.calculations
correction: >
  Add the pump calculations and the design report. The documentation file does not include them.
examples:
  - name: a page of the report passes
    given: {shown: {calculations: report p. 9}}
    expect: pass
  - name: one that is not in the file fails
    given: {shown: {calculations: no}}
    expect: fail
  - name: one that is not mentioned is asked for
    given: {service: rainwater}
    expect: {missing: [shown.calculations]}
