item: K18
title: Shape of the pump curve
requirement: A pump curve should fall as the flow grows, and agree with the pump's rated point.
instruction: Confirm the points of the pump curve against the maker's chart.
slip: yes
let:
  drawn: "[pump for pump in pumps if stated(pump.curve_rise)]"
  rising: "[pump for pump in drawn if pump.curve_only_rises]"
  # Some curves rise a little before they fall, but not by a quarter.
  humped: "[pump for pump in drawn if pump.curve_rise > 25% and not pump.curve_only_rises]"
  # A schedule's duty is often a little under the curve, and never well over it.
  overrated: "[pump for pump in drawn if first_stated(pump.rated_head > 1.25 * pump.curve_head_at_rated_flow, no)]"
  stray: "[pump for pump in drawn if pump.curve_has_stray_point and pump.curve_rise <= 25%]"
  # A pump is chosen to run near its best efficiency.
  far_off: "[pump for pump in drawn if first_stated(pump.best_efficiency_flow > 5 * pump.greatest_flow > 0, no)]"
applies: count(drawn) > 0
applies_to: pumps with a curve
review_if: count(rising) + count(humped) + count(overrated) + count(stray) + count(far_off) > 0
review: >
  Confirm the pump curve against the maker's chart.
  {% for pump in rising %}On the curve of {{ pump | the }}, the head rises with the flow all the way. Its columns may
  be out of step. {% endfor %}
  {% for pump in humped %}On the curve of {{ pump | the }}, the head climbs steeply at one point. {% endfor %}
  {% for pump in stray %}On the curve of {{ pump | the }}, one point is far out of line with the rest. {% endfor %}
  {% for pump in far_off %}The best efficiency of {{ pump | the }} is put at {{ pump.best_efficiency_flow }}, and it
  gives {{ pump.greatest_flow }} at the most. {% endfor %}
  {% for pump in overrated %}{{ pump | the | capitalize }} is rated for {{ pump.rated_flow }} at {{ pump.rated_head }},
  where its curve gives {{ pump.curve_head_at_rated_flow }}. {% endfor %}
examples:
  - name: a small hump is ordinary
    given: {pumps: [{curve: [{flow: 0 gpm, head: 30 ft}, {flow: 10 gpm, head: 32 ft}, {flow: 60 gpm, head: 10 ft}]}]}
    expect: pass
  - name: a curve that only rises is not
    given: {pumps: [{curve: [{flow: 0 gpm, head: 12 ft}, {flow: 60 gpm, head: 30 ft}]}]}
    expect: review
    says: rises with the flow all the way
  - name: one point has slipped
    given: {pumps: [{curve: [{flow: 0 gpm, head: 30 ft}, {flow: 30 gpm, head: 220 ft}, {flow: 60 gpm, head: 10 ft}]}]}
    expect: review
  - name: the rated point is over the curve
    given: {pumps: [{rated_flow: 30 gpm @ 28 ft, curve: [{flow: 0 gpm, head: 30 ft}, {flow: 60 gpm, head: 10 ft}]}]}
    expect: review
    says: where its curve gives 20 ft
  - name: there is no curve
    given: {pumps: [{rated_flow: 30 gpm}]}
    expect: not-applicable
