item: C3
title: Calculations and pump curve
cites: [Mercer Island requirement (c)]
requirement: The filing includes the pump system's calculations and the curve of each pump.
instruction: Submit the calculations for the pump system, and the maker's curve for each pump.
require: shown.calculations and all(given(pump.curve) for pump in pumps)
correction: >
  Submit the calculations for the pump system, from the design inflow to the operating point on the maker's curve.
  The filing includes none.
examples:
  - name: calculations and a curve pass
    given:
      shown: {calculations: report p. 4}
      pumps: [{curve: [{flow: 0 gpm, head: 40 ft}, {flow: 70 gpm, head: 15 ft}]}]
    expect: pass
  - name: no calculations fails
    like: calculations and a curve pass
    given: {shown: {calculations: no}}
    expect: fail
  - name: a rated flow is not a curve
    like: calculations and a curve pass
    given: {pumps: [{rated_flow: 50 gpm}]}
    expect: {missing: ["pumps[0].curve"]}
  - name: the place of the calculations is asked for
    like: calculations and a curve pass
    given: {shown: {calculations: }}
    expect: {missing: [shown.calculations]}
