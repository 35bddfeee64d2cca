item: K3
title: Each pump's own levels
requirement: >
  A pump with levels of its own must start above where it stops, with both levels within the pit, and one pump must
  have started by high water.
instruction: Set each pump to start above where it stops, with both levels within the pit.
slip: yes
let:
  own_levels: "[pump for pump in pumps if stated(pump.pump_on) or stated(pump.pump_off)]"
  reversed: "[pump for pump in own_levels if first_stated(pump.start_level <= pump.stop_level, no)]"
  too_low: >
    [pump for pump in own_levels
    if first_stated(pump.pump_off < levels.bottom or pump.pump_on < levels.bottom, no)]
  too_high: >
    [pump for pump in own_levels if first_stated(pump.pump_on > levels.rim or pump.pump_off > levels.rim, no)]
  first_start: min(pump.start_level for pump in pumps)
  starts_late: first_stated(first_start > levels.high_water, no)
  misplaced: count(reversed) + count(too_low) + count(too_high) > 0
applies: stated(pumps) and count(own_levels) > 0
applies_to: pumps with start or stop levels of their own
require: not misplaced and not starts_late
correction: >
  {% if misplaced %}Set each pump to start above where it stops, with both levels within the pit.{% endif %}
  {% for pump in reversed %}{{ pump | the | capitalize }} starts at {{ pump.start_level }} and stops at
  {{ pump.stop_level }}. {% endfor %}
  {% if too_low %}A level of {{ too_low | the }} is below the bottom at {{ levels.bottom }}.{% endif %}
  {% if too_high %}A level of {{ too_high | the }} is above the rim at {{ levels.rim }}.{% endif %}
  {% if starts_late %}Start the first pump at or below the high water level of {{ levels.high_water }}. No pump starts
  until {{ first_start }}.{% endif %}
examples:
  - name: a pump may stop exactly at the bottom and start exactly at the rim
    given: {levels: {bottom: 100 ft, rim: 108 ft}, pumps: [{pump_off: 100 ft, pump_on: 108 ft}]}
    expect: pass
  - name: its own start is set beside the sump's stop
    given: {levels: {pump_off: 101 ft}, pumps: [{pump_on: 102 ft}, {pump_on: 101 ft}]}
    expect: fail
    says: Pump 2 starts at 101 ft and stops at 101 ft.
  - name: it stops under the bottom
    given: {levels: {bottom: 100 ft}, pumps: [{pump_off: 99 ft}]}
    expect: fail
    says: below the bottom
  - name: it starts over the rim
    given: {levels: {rim: 108 ft}, pumps: [{pump_on: 109 ft}]}
    expect: fail
    says: above the rim
  - name: the first pump may start exactly at high water, and the next above it
    given: {levels: {high_water: 102 ft}, pumps: [{pump_on: 102 ft}, {pump_on: 103 ft}]}
    expect: pass
  - name: no pump starts by high water, whatever the sump's own start level says
    given: {levels: {pump_on: 101 ft, high_water: 102 ft}, pumps: [{count: 2, pump_on: 104 ft}]}
    expect: fail
    says: high water level of 102 ft. No pump starts until 104 ft.
  - name: pumps that use the sump's levels are left to K2
    given: {levels: {pump_off: 102 ft, pump_on: 101 ft}, pumps: [{count: 2}]}
    expect: not-applicable
