item: I6
title: Valves outside the sump
defect: valves-in-pit
requirement: The valves must be above the cover, or in an access pit outside the sump.
instruction: Put the check valve and the shutoff above the cover, or in an access pit outside the sump.
let:
  valves: >
    [valve for valve in discharge.valves if valve.type != air-release]
  inside: >
    [valve for valve in valves if not valve.outside_pit]
applies: takes_waste and not macerates
applies_to: sumps that receive sewage or effluent
require: all(valve.outside_pit for valve in valves)
correction: >
  Put the check valve and the shutoff above the cover, or in an access pit outside the sump. The plans show {{ inside
  | the }} in the sump.
examples:
  - name: outside
    given: {service: sewage, discharge: {valves: [{type: check, outside_pit: yes}]}}
    expect: pass
  - name: inside
    like: outside
    given: {discharge: {valves: [{type: check, outside_pit: no}]}}
    expect: fail
  - name: nothing is said
    like: outside
    given: {discharge: {valves: [{type: check}]}}
    expect: missing
  - name: rainwater
    like: outside
    given: {service: rainwater}
    expect: not-applicable
