item: C1
title: Allowable discharge rate
cites: [Mercer Island requirement (c)]
requirement: The pumped flow is no more than the allowable discharge rate.
instruction: State the allowable discharge rate for the site, and show that the pumps never exceed it.
let:
  # Pumps deliver more on pipes of their own than on a shared one, so the filing must say which if it could matter.
  piping_settled: >
    count(start_steps) == 0 or sum(pump.count * pump.greatest_flow for pump in pumps) <= allowable_flow
    or greatest_flow == max(pump.greatest_flow for pump in pumps) or given(discharge.separate_lines)
review_if: not stated(allowable_flow)
review: >
  Find the allowable discharge rate for this site, and compare the pumped flow
  {% if greatest_flow %}of {{ greatest_flow }} with it.{% else %}with it once the pumps' operating point is settled.{% endif %}
  Neither the filing nor these rules give the rate.
require: greatest_flow <= allowable_flow and piping_settled
correction: >
  Limit the pumped flow to the allowable discharge rate of {{ allowable_flow }}. As filed, the system discharges
  up to {{ greatest_flow }}.
note: >
  The report refers to the city's allowable rates but gives no figure. Where the filing and the office each give one,
  the lower governs. Pumps that can run together are counted together, at the highest water.
examples:
  # A curve that drops straight down delivers that one flow, whatever the pipe.
  - name: exactly the allowable rate passes
    given:
      levels: {pump_on: 103 ft, pump_off: 100 ft}
      pumps: [{count: 2, curve: [{flow: 0 gpm, head: 60 ft}, {flow: 50 gpm, head: 59 ft}, {flow: 50 gpm, head: 1 ft}]}]
      discharge: {material: pvc, size: 2 in, length: 40 ft, elevation: 110 ft, fittings: {bend_90: 2}, valves: [{type: check}], allowable_flow: 50 gpm}
    expect: pass
  - name: a little more fails
    like: exactly the allowable rate passes
    given: {discharge: {allowable_flow: 49 gpm}}
    expect: fail
    says: [rate of 49 gpm, discharges up to 50 gpm]
  - name: a lag pump adds its flow
    like: exactly the allowable rate passes
    given: {levels: {lag_on: 103.5 ft}}
    expect: fail
    says: discharges up to 100 gpm
  - name: a method that counts one pump does not hide the lag pump
    like: a lag pump adds its flow
    given: {method: {pumps_counted: one}, discharge: {separate_lines: yes}}
    expect: fail
    says: discharges up to 100 gpm
  - name: with no rate, the checker judges
    like: exactly the allowable rate passes
    given: {discharge: {allowable_flow: }}
    expect: review
    says: pumped flow of 50 gpm
  - name: a rated flow is not the flow pumped
    like: exactly the allowable rate passes
    given: {pumps: [{rated_flow: 40 gpm}]}
    expect: {missing: ["pumps[0].curve"]}
