item: C4
title: Pump curve
cites: [LAPC 94.101.3.1, LAPC 94.103.2.3]
requirement: The maker's performance curve must be provided for each pump.
instruction: Submit the maker's performance curve for each pump, from shut-off to past the operating point.
let:
  one_point: "[pump for pump in pumps if count(pump.curve) < 2 and not stated(pump.shutoff_head)]"
require: all(count(pump.curve) >= 2 or (given(pump.curve) and stated(pump.shutoff_head)) for pump in pumps)
correction: >
  Submit the maker's performance curve, from shut-off to past the operating point. Only one point is given for
  {{ one_point | the }}.
examples:
  - name: two points make a curve
    given: {pumps: [{curve: [{flow: 0 gpm, head: 30 ft}, {flow: 60 gpm, head: 10 ft}]}]}
    expect: pass
  - name: one point does not
    given: {pumps: [{model: S-50, curve: [{flow: 60 gpm, head: 10 ft}]}]}
    expect: fail
    says: Only one point is given for pump S-50.
  - name: a rated flow is not a curve
    given:
      pumps: [{curve: [{flow: 0 gpm, head: 30 ft}, {flow: 60 gpm, head: 10 ft}]}, {rated_flow: 50 gpm}]
    expect: {missing: ["pumps[1].curve"]}
