item: G8
title: Check valve
cites: ["Illinois Extension, Sizing Up a Sump Pump"]
defect: check-valve
requirement: The discharge pipe has a check valve of its own size.
instruction: Fit a check valve of the same size as the discharge pipe.
let:
  has_check_valve: any(valve.type == check for valve in discharge.valves)
  check_valves: "[valve for valve in discharge.valves if valve.type == check]"
  wrong_sizes: "[valve.size for valve in check_valves if valve.size != valve.pipe_size]"
  pipe_sizes: "[valve.pipe_size for valve in check_valves if valve.size != valve.pipe_size]"
require: has_check_valve and all(valve.size == valve.pipe_size for valve in check_valves)
correction: >
  {% if has_check_valve %}Match the check valve to the {{ pipe_sizes }} discharge pipe. The filing gives its size as
  {{ wrong_sizes }}.
  {% else %}Fit a full-size check valve, so that the discharge pipe does not drain back into the sump
  after each run. The filing shows none.{% endif %}
note: The source recommends a swing check valve just above the pump. Some codes want it outside the pit.
examples:
  - name: exactly the pipe's size passes, whatever the gate valve
    given: {discharge: {size: 1-1/2 in, valves: [{type: check, size: 1.5 in}, {type: gate}]}}
    expect: pass
  - name: a smaller valve fails
    given: {discharge: {size: 1-1/2 in, valves: [{type: check, size: 1-1/4 in}]}}
    expect: fail
    says: [the 1-1/2 in discharge pipe, its size as 1-1/4 in]
  - name: a valve goes by the run that it is on
    given: {discharge: {size: 3 in, branch: {size: 2 in, valves: [{type: check, size: 2 in}, {type: gate}]}}}
    expect: pass
  - name: a larger valve fails
    given: {discharge: {size: 1-1/2 in, valves: [{type: check, size: 2 in}]}}
    expect: fail
  - name: no check valve fails
    given: {discharge: {valves: [{type: gate}]}}
    expect: fail
    says: The filing shows none
  - name: the valve's size is asked for
    given: {discharge: {size: 1-1/2 in, valves: [{type: check}]}}
    expect: {missing: ["discharge.valves[0].size"]}
