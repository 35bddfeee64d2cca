item: K2
title: Levels in order
requirement: >
  The levels must rise from the sump bottom through pump off and pump on to the lag and high water levels, with none
  above the rim.
instruction: >
  Correct the levels so that they rise in order from the sump bottom, through pump off and pump on, to high water
  and the rim.
slip: yes
let:
  # Each is not stated until two of its levels are, and then compares those that are.
  up_to_lag: in_order(levels.bottom, levels.pump_off, levels.pump_on, levels.lag_on, levels.rim)
  up_to_high_water: in_order(levels.bottom, levels.pump_off, levels.pump_on, levels.high_water, levels.rim)
  off_under_bottom: levels.pump_off < levels.bottom
  on_not_over_off: levels.pump_on <= levels.pump_off
  lag_under_on: levels.lag_on < levels.pump_on
  high_water_under_on: levels.high_water < levels.pump_on
  high_water_over_rim: levels.high_water > levels.rim
  has_bottom: stated(levels.bottom)
  has_pump_off: stated(levels.pump_off)
  has_pump_on: stated(levels.pump_on)
  has_lag: stated(levels.lag_on)
  has_high_water: stated(levels.high_water)
  has_rim: stated(levels.rim)
applies: stated(up_to_lag) or stated(up_to_high_water)
applies_to: sumps with two levels to compare
require: first_stated(up_to_lag, yes) and first_stated(up_to_high_water, yes) and not first_stated(on_not_over_off, no)
correction: >
  Correct the levels so that they rise in order: bottom, pump off, pump on, lag start or high water, rim.
  {% if off_under_bottom or on_not_over_off or lag_under_on or high_water_under_on or high_water_over_rim %}
  {% if off_under_bottom %}Pump off, at {{ levels.pump_off }}, is below the bottom at {{ levels.bottom }}.{% endif %}
  {% if on_not_over_off %}Pump on, at {{ levels.pump_on }}, is not above pump off at {{ levels.pump_off }}.{% endif %}
  {% if lag_under_on %}The lag start, at {{ levels.lag_on }}, is below pump on at {{ levels.pump_on }}.{% endif %}
  {% if high_water_under_on %}High water, at {{ levels.high_water }}, is below pump on at
  {{ levels.pump_on }}.{% endif %}
  {% if high_water_over_rim %}High water, at {{ levels.high_water }}, is above the rim at {{ levels.rim }}.{% endif %}
  {% else %}The filing gives these elevations.
  {% if has_bottom %}Bottom: {{ levels.bottom }}.{% endif %}
  {% if has_pump_off %}Pump off: {{ levels.pump_off }}.{% endif %}
  {% if has_pump_on %}Pump on: {{ levels.pump_on }}.{% endif %}
  {% if has_lag %}Lag start: {{ levels.lag_on }}.{% endif %}
  {% if has_high_water %}High water: {{ levels.high_water }}.{% endif %}
  {% if has_rim %}Rim: {{ levels.rim }}.{% endif %}{% endif %}
note: The inlet is left to the packs, which differ on it.
examples:
  - name: every level but pump on may equal the one below it
    given:
      levels: {bottom: 0 ft, pump_off: 0 ft, pump_on: 2 ft, lag_on: 24 in, high_water: 2 ft, rim: 2 ft}
    expect: pass
  - name: the lag pump may start above high water
    given: {levels: {pump_on: 2 ft, high_water: 3 ft, lag_on: 4 ft}}
    expect: pass
  - name: pump on may not equal pump off
    given: {levels: {pump_off: 101 ft, pump_on: 101 ft}}
    expect: fail
    says: Pump on, at 101 ft, is not above pump off at 101 ft.
  - name: pump off is under the bottom
    given: {levels: {bottom: 0 ft, pump_off: -1 ft}}
    expect: fail
    says: is below the bottom at 0 ft
  - name: the lag pump starts first
    given: {levels: {pump_on: 102 ft, lag_on: 101.5 ft}}
    expect: fail
    says: The lag start
  - name: high water is under pump on
    given: {levels: {pump_on: 102 ft, high_water: 101.5 ft}}
    expect: fail
    says: is below pump on
  - name: high water is over the rim
    given: {levels: {high_water: 109 ft, rim: 108 ft}}
    expect: fail
    says: is above the rim
  - name: a level left out does not hide the disorder
    given: {levels: {bottom: 0 ft, rim: -8 ft}}
    expect: fail
    says: "elevations. Bottom: 0 ft. Rim: -8 ft."
  - name: one level has nothing to be compared with
    given: {levels: {rim: 108 ft, lowest_inlet: 110 ft}}
    expect: not-applicable
