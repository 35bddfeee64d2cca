item: D11
title: Valves outside the pit
cites: [LAPC 94.710.4, LAPC 94.710.6]
defect: valves-in-pit
requirement: Each check valve and gate valve must be outside the pit.
instruction: Show each check valve and gate valve outside the pit, where it can be serviced without opening the sump.
let:
  valves: "[valve for valve in discharge.valves if valve.type in [check, gate]]"
  in_the_pit: "[valve for valve in valves if not valve.outside_pit]"
require: all(valve.outside_pit for valve in valves)
correction: >
  Move {{ in_the_pit | the }} out of the pit. Check valves and gate valves must be where they can be serviced
  without opening the sump.
examples:
  - name: both are outside
    given: {discharge: {valves: [{type: check, outside_pit: yes}, {type: gate, outside_pit: yes}]}}
    expect: pass
  - name: the one inside is named
    given: {discharge: {valves: [{type: check, outside_pit: no}, {type: gate, outside_pit: yes}]}}
    expect: fail
    says: Move the check valve out of the pit.
  - name: valves of one type are told apart by number
    given: {discharge: {valves: [{type: check, outside_pit: yes}, {type: check, outside_pit: no}]}}
    expect: fail
    says: Move valve 2 out of the pit.
  - name: an absent valve is left to D9
    given: {discharge: {valves: [{type: check, outside_pit: yes}]}}
    expect: pass
  - name: a valve's place is asked about
    given: {discharge: {valves: [{type: check, outside_pit: yes}, {type: gate}]}}
    expect: {missing: ["discharge.valves[1].outside_pit"]}
