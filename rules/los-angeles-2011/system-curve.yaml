item: C5
title: System curve
cites: ["LADBS correction list, calculation 5"]
requirement: The system curve must be calculated, with every fitting and valve on the discharge line counted.
instruction: Submit the calculation of the system curve, with every fitting and valve on the discharge line counted.
require: shown.system_curve and fittings_counted
correction: >
  Submit the calculation of the system curve: the lift plus friction over a range of flows, with every fitting and
  valve on the discharge line counted. The filing has none.
note: The list prints no code section for this item.
examples:
  - name: it is shown, with fittings and valves listed
    given: {shown: {system_curve: P-2}, discharge: {fittings: {bend_90: 3}, valves: [{type: check}]}}
    expect: pass
  - name: a straight run lists no fittings
    like: it is shown, with fittings and valves listed
    given: {discharge: {fittings: {}}}
    expect: pass
  - name: it is not shown
    given: {shown: {system_curve: no}}
    expect: fail
  - name: fittings and valves are asked for
    given: {shown: {system_curve: P-2}}
    expect: {missing: [discharge.fittings, discharge.valves]}
