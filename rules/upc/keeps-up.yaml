item: U40
title: Pumps against the inflow
defect: capacity
requirement: The pumps should keep up with the inflow.
instruction: Select pumps that deliver the whole inflow through this line.
applies: not (subsoil in service) and not first_stated(keeps_up, yes)
applies_to: sumps whose pumps fall behind the inflow
review_if: yes
review: >
  The pumps cannot keep up with the inflow, even with the storage counted. Decide whether to accept this design.
note: No section that was read sets a sewage or rainwater pump against its inflow, so this is left to the checker.
examples:
  - name: just enough
    given: {service: sewage, inflow: {flow: 30 gpm}, levels: {bottom: 0 ft, pump_off: 1 ft, pump_on: 2 ft},
      discharge: {material: pvc, size: 3 in, length: 20 ft, elevation: 10 ft, fittings: none, valves: none}, pumps:
      [{count: 1, curve: [{flow: 0 gpm, head: 90 ft}, {flow: 30 gpm, head: 89 ft}, {flow: 30 gpm, head: 0 ft}]}]}
    expect: not-applicable
  - name: too little
    like: just enough
    given: {inflow: {flow: 31 gpm}}
    expect: review
  - name: no inflow is given
    like: just enough
    given: {inflow: {flow: TBD}}
    expect: not-applicable
  - name: subsoil water, which has an item of its own
    like: too little
    given: {service: subsoil}
    expect: not-applicable
