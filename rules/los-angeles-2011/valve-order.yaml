item: D10
title: Order of the valves
cites: [LAPC 94.710.4]
defect: valve-order
requirement: The gate valve must be downstream of the check valve.
instruction: Show the gate valve downstream of the check valve.
let:
  check_valves: "[valve.position for valve in discharge.valves if valve.type == check]"
  gate_valves: "[valve.position for valve in discharge.valves if valve.type == gate]"
  both_present: >
    any(valve.type == check for valve in discharge.valves) and any(valve.type == gate for valve in discharge.valves)
applies: both_present
applies_to: discharge lines that have both a check valve and a gate valve
require: both_present and all(any(gate > check for gate in gate_valves) for check in check_valves)
correction: >
  Move the gate valve downstream of the check valve, so that the check valve can be opened without draining the
  line. The plans show the gate valve between the pump and the check valve.
note: The list's item also wants both valves outside the pit. That is checked once, under D11.
examples:
  - name: the check valve comes first
    given: {discharge: {valves: [{type: check}, {type: gate}]}}
    expect: pass
  - name: the gate valve comes first
    given: {discharge: {valves: [{type: gate}, {type: check}]}}
    expect: fail
  - name: a gate valve on each side is in order
    given: {discharge: {valves: [{type: gate}, {type: check}, {type: gate}]}}
    expect: pass
  - name: two pairs, both reversed
    given: {discharge: {valves: [{type: gate}, {type: check}, {type: gate}, {type: check}]}}
    expect: fail
  - name: a valve of no stated type is asked about
    given: {discharge: {valves: [{size: 3 in}, {type: gate}]}}
    expect: {missing: ["discharge.valves[0].type"]}
  - name: an absent valve is left to D9
    given: {discharge: {valves: [{type: check}]}}
    expect: not-applicable
