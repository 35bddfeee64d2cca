item: D8
title: Discharge size, length and material
cites: [LAPC 94.101.3.1]
requirement: The plans must give the size, length and material of the discharge line.
instruction: Give the size, length and material of the discharge line on the plans.
require: given(discharge.size, discharge.length, discharge.material)
correction: Give the size, length and material of the discharge line on the plans.
examples:
  - name: all three are given
    given: {discharge: {size: 3 in, length: 75 ft, material: cast-iron}}
    expect: pass
  - name: only those left out are asked for
    given: {discharge: {length: 75 ft}}
    expect: {missing: [discharge.size, discharge.material]}
