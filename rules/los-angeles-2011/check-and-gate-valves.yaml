item: D9
title: Check valve and gate valve
cites: [LAPC 94.710.4]
defect: check-valve, shutoff
requirement: The discharge line must have a check valve and a gate valve, both accessible.
instruction: Show a check valve and a gate valve on the discharge line, both accessible for service.
let:
  no_check: not any(valve.type == check for valve in discharge.valves)
  no_gate: not any(valve.type == gate for valve in discharge.valves)
  other_shutoffs: "[valve.type for valve in discharge.valves if valve.type in [ball, plug, butterfly, globe]]"
  has_other: any(valve.type in [ball, plug, butterfly, globe] for valve in discharge.valves)
  no_shutoff: no_gate and not has_other
  # Another shut-off counts only where it stands in for the gate valve.
  required_valves: >
    [valve for valve in discharge.valves if valve.type in [check, gate] or (no_gate and valve.type != air-release)]
  out_of_reach: "[valve for valve in required_valves if not valve.accessible]"
  in_place: not no_check and not no_shutoff and all(valve.accessible for valve in required_valves)
review_if: no_gate and in_place
review: >
  A {{ other_shutoffs }} is shown where the list calls for a gate valve. Decide whether to accept it. If so, see that
  it is full-port, downstream of the check valve and outside the pit.
require: in_place
correction: >
  Provide a check valve and a gate valve on the discharge line, both accessible for service.
  {% if no_check and no_shutoff %}The plans show neither.
  {% elif no_check %}The plans show no check valve.
  {% elif no_shutoff %}The plans show no gate valve.{% endif %}
  {% if out_of_reach %}There is no access to {{ out_of_reach | the }}.{% endif %}
  {% if no_gate and has_other %}A {{ other_shutoffs }} is shown in place of the gate valve.{% endif %}
note: The list names only a gate valve, so another shut-off in its place is left to the checker.
examples:
  - name: both are there and accessible
    given: {discharge: {valves: [{type: check, accessible: yes}, {type: gate, accessible: yes}]}}
    expect: pass
  - name: there is no gate valve
    given: {discharge: {valves: [{type: check, accessible: yes}]}}
    expect: fail
    says: The plans show no gate valve.
  - name: there are no valves
    given: {discharge: {valves: []}}
    expect: fail
    says: The plans show neither.
  - name: the check valve is buried
    given: {discharge: {valves: [{type: check, accessible: no}, {type: gate, accessible: yes}]}}
    expect: fail
    says: There is no access to the check valve.
  - name: a ball valve for the gate is for the checker to judge
    given: {discharge: {valves: [{type: check, accessible: yes}, {type: ball, accessible: yes}]}}
    expect: review
  - name: a ball valve does not excuse a missing check valve
    given: {discharge: {valves: [{type: ball, accessible: yes}]}}
    expect: fail
    says: The plans show no check valve.
  - name: a ball valve besides the two changes nothing
    given: {discharge: {valves: [{type: check, accessible: yes}, {type: gate, accessible: yes}, {type: ball}]}}
    expect: pass
  - name: access is asked about
    given: {discharge: {valves: [{type: check, accessible: yes}, {type: gate}]}}
    expect: {missing: ["discharge.valves[1].accessible"]}
  - name: a filing that lists no valves is asked
    given: {}
    expect: {missing: [discharge.valves]}
