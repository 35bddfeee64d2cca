item: D2
title: Gravity line to the property line
cites: [LAPC 94.101.3.1, LAPC 94.103.2.3]
requirement: The plans must show the gravity line as far as the property line.
instruction: Draw the whole run of the gravity line, out to the property line.
require: shown.gravity_line_to_property_line
correction: Draw the whole run of the gravity line, out to the property line. The plans do not show it that far.
examples:
  - name: a sheet is named
    given: {shown: {gravity_line_to_property_line: P-1}}
    expect: pass
  - name: the plans do not show it
    given: {shown: {gravity_line_to_property_line: no}}
    expect: fail
    says: out to the property line
  - name: a bare yes names no sheet
    given: {shown: {gravity_line_to_property_line: yes}}
    expect: {missing: [shown.gravity_line_to_property_line]}
  - name: a filing that does not say is asked
    given: {}
    expect: {missing: [shown.gravity_line_to_property_line]}
