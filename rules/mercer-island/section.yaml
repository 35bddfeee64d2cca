item: B1
title: Section through the pumps and structure
cites: [Mercer Island requirement (b)]
requirement: The plans have a dimensioned section through the pumps and their structure, with every invert elevation.
instruction: >
  Provide a dimensioned section through the pumps and their structure, with the invert elevations of the inlets, the
  sump bottom and the discharge.
require: shown.section and given(levels.lowest_inlet, levels.bottom, outlet)
correction: >
  Add a section through the pumps and their structure, fully dimensioned, with the invert elevations of the inlets,
  the sump bottom and the discharge. The plans have no such section.
note: The inverts checked for are those of the lowest inlet, the sump bottom and the discharge. Look for any others on the section.
examples:
  - name: a section with its inverts passes
    given:
      shown: {section: 3/C-2}
      levels: {lowest_inlet: 147 ft, bottom: 142 ft}
      discharge: {elevation: 161 ft}
    expect: pass
  - name: a lift from the bottom gives the discharge invert
    like: a section with its inverts passes
    given: {discharge: {elevation: , lift: 19 ft}}
    expect: pass
  - name: no section fails
    given: {shown: {section: no}}
    expect: fail
  - name: an invert left out is asked for
    like: a section with its inverts passes
    given: {levels: {lowest_inlet: }}
    expect: {missing: [levels.lowest_inlet]}
  - name: a bare yes does not say where the section is
    like: a section with its inverts passes
    given: {shown: {section: yes}}
    expect: {missing: [shown.section]}
