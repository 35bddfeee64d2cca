item: N7
title: Discharge length and lift
cites: [LAPC 94.101.3.1, LAPC 94.103.2.3]
requirement: >
  The plans must say how long the discharge pipe is, and how far above the sump bottom it meets the gravity line.
instruction: Say how long the discharge pipe is, and how far above the sump bottom it meets the gravity line.
require: given(discharge.length, lift)
correction: Say how long the discharge pipe is, and how far above the sump bottom it meets the gravity line.
examples:
  - name: the lift is given outright
    given: {discharge: {length: 75 ft, lift: 20 ft}}
    expect: pass
  - name: two elevations give the lift
    given: {discharge: {length: 75 ft, elevation: 120 ft}, levels: {bottom: 100 ft}}
    expect: pass
  - name: one elevation does not
    given: {discharge: {length: 75 ft, elevation: 120 ft}}
    expect: {missing: [levels.bottom]}
  - name: the length is asked for
    given: {discharge: {lift: 20 ft}}
    expect: {missing: [discharge.length]}
