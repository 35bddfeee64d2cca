item: H8
title: Allowed discharge
cites: [ConnDOT 12.6.1, ConnDOT 12.6.2 step 2]
requirement: The station's pumped flow is within any limit set on its discharge.
instruction: >
  Show that the station's discharge stays within its allowable rate, with every pump that starts running at high
  water.
let:
  # Pumps deliver more on pipes of their own than on a shared one, so the filing must say which if it could matter.
  piping_settled: >
    count(start_steps) == 0 or sum(pump.count * pump.greatest_flow for pump in pumps) <= allowable_flow
    or greatest_flow == max(pump.greatest_flow for pump in pumps) or given(discharge.separate_lines)
  within_limit: greatest_flow <= allowable_flow and piping_settled
applies: stated(allowable_flow)
applies_to: a station for which the filing or the office gives an allowable discharge rate
require: within_limit
correction: >
  Limit the station's discharge to the allowable {{ allowable_flow }} ({{ allowable_flow | unit("L/s") }}), and
  store the rest of the storm. As filed, it pumps up to {{ greatest_flow }} ({{ greatest_flow | unit("L/s") }}).
note: The flow is that of all the pumps that start, at the highest water. A standby pump is not counted.
examples:
  # A curve that drops straight down delivers that one flow, whatever the pipe.
  - name: exactly the allowed flow passes
    given:
      levels: {lag_on: 11.2 m, pump_on: 11 m, pump_off: 10 m}
      pumps: [{count: 2, curve: [{flow: 0 L/s, head: 20 m}, {flow: 100 L/s, head: 19 m}, {flow: 100 L/s, head: 1 m}]}]
      discharge: {material: pvc, size: 12 in, length: 30 m, elevation: 15 m, fittings: {bend_45: 1}, valves: [{type: check}], allowable_flow: 200 L/s}
    expect: pass
  - name: both pumps count against the limit
    like: exactly the allowed flow passes
    given: {discharge: {allowable_flow: 150 L/s}}
    expect: fail
    says: [(150 L/s), (200 L/s)]
  - name: a method that counts one pump does not hide the other
    like: both pumps count against the limit
    given: {method: {pumps_counted: one}, discharge: {separate_lines: yes}}
    expect: fail
    says: (200 L/s)
  # With no pipe losses, 10 - Q/25 m of head lifts 5 m at 125 L/s, and 4 m from the start level at 150 L/s.
  - name: a limit that is passed only as the water rises fails
    given:
      inflow: {hydrograph: [{time: 0 s, flow: 100 L/s}, {time: 600 s, flow: 100 L/s}]}
      sump: {length: 5 m, width: 2 m}
      levels: {pump_on: 11 m, pump_off: 10 m}
      pumps: [{curve: [{flow: 0 L/s, head: 10 m}, {flow: 250 L/s, head: 0 m}]}]
      discharge: {material: pvc, size: 24 in, length: 6 m, elevation: 15 m, fittings: none, valves: none, allowable_flow: 135 L/s}
    expect: fail
  - name: with no limit there is nothing to check
    like: exactly the allowed flow passes
    given: {discharge: {allowable_flow: }}
    expect: not-applicable
  - name: a limit that the pumps meet only on a shared pipe asks whether they share one
    like: exactly the allowed flow passes
    given:
      pumps: [{count: 2, curve: [{flow: 0 L/s, head: 10 m}, {flow: 250 L/s, head: 0 m}]}]
      discharge: {allowable_flow: 250 L/s}
    expect: {missing: [discharge.separate_lines]}
  - name: the curve is asked for
    like: exactly the allowed flow passes
    given: {pumps: [{count: 2}], discharge: {separate_lines: yes}}
    expect: {missing: ["pumps[0].curve"]}
