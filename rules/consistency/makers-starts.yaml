item: K33
title: Maker's starts and run time, as filed
defect: cycling
severity: advisory
requirement: Each pump should keep to the starts an hour and the run time that the filing says its maker allows.
instruction: Store enough water between the start and stop levels to keep each pump within its maker's limits.
let:
  counted: "[pump for pump in pumps if stated(pump.max_starts_per_hour) and stated(pump.starts_per_hour)]"
  timed: "[pump for pump in pumps if stated(pump.min_run_time) and stated(pump.run_time)]"
  too_often: "[pump for pump in counted if pump.starts_per_hour > pump.max_starts_per_hour]"
  too_short: "[pump for pump in timed if pump.run_time < pump.min_run_time]"
applies: count(counted) + count(timed) > 0
applies_to: pumps with a maker's limit that can be compared
require: count(too_often) + count(too_short) == 0
correction: >
  Use a wider pit, or set the start and stop levels further apart.
  {% for pump in too_often %}{{ pump | the | capitalize }} starts up to {{ pump.starts_per_hour }} times an hour; its maker
  allows {{ pump.max_starts_per_hour }}. {% endfor %}
  {% for pump in too_short %}{{ pump | the | capitalize }} runs for {{ pump.run_time }}; its maker asks for
  {{ pump.min_run_time }}. {% endfor %}
examples:
  # 6.61 gal at 22 gpm is 18 s.
  - name: within the maker's limit
    given: {sump: {diameter: 18 in}, levels: {pump_on: 9 in, pump_off: 3 in}, pumps: [{rated_flow: 22 gpm, min_run_time: 15 s}]}
    expect: pass
  - name: short of it
    like: within the maker's limit
    given: {pumps: [{rated_flow: 22 gpm, min_run_time: 1 min}]}
    expect: fail
  - name: the maker's limits are not given
    like: within the maker's limit
    given: {pumps: [{rated_flow: 22 gpm}]}
    expect: not-applicable
