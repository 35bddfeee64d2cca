item: H9
title: Spacing of the start levels
cites: [ConnDOT 12.6.2 step 6]
severity: advisory
requirement: Successive pumps start 0.07 to 1 m apart.
instruction: Space the pumps' start levels 0.07 to 1 m apart.
let:
  least: 0.07 m
  most: 1 m
  too_close: "[step for step in start_steps if 0 < step.upper - step.lower < least]"
  together: "[step for step in start_steps if step.upper == step.lower]"
  too_far: "[step for step in start_steps if step.upper - step.lower > most]"
applies: count(start_steps) > 0
applies_to: a station where a second pump starts as the water rises
require: all(least <= step.upper - step.lower <= most for step in start_steps)
correction: >
  Space the pumps' start levels {{ least | m }} to {{ most | m }} ({{ least | ft }} to {{ most | ft }}) apart.
  {% for step in together %}{% if loop.first %}More than one pump starts at {{ step.lower }} ({{ step.lower | m }}).{% endif %} {% endfor %}
  {% for step in too_close %}The starts at {{ step.lower }} and {{ step.upper }} ({{ step.lower | m }} and
  {{ step.upper | m }}) are too close. {% endfor %}
  {% for step in too_far %}The starts at {{ step.lower }} and {{ step.upper }} ({{ step.lower | m }} and
  {{ step.upper | m }}) are too far apart. {% endfor %}
note: The manual suggests 0.3 to 1 m where there is little storage, and 0.07 to 0.15 m where there is much.
examples:
  - name: exactly 0.07 m and exactly 1 m pass
    given: {pumps: [{pump_on: 11 m}, {pump_on: 11.07 m}, {pump_on: 12.07 m}]}
    expect: pass
  - name: 0.05 m is too close
    given: {pumps: [{count: 2}], levels: {pump_on: 11 m, lag_on: 11.05 m}}
    expect: fail
    says: (11 m and 11.05 m) are too close
  - name: 1.1 m is too far
    given: {pumps: [{pump_on: 11 m}, {pump_on: 12.1 m}]}
    expect: fail
    says: too far apart
  - name: pumps that start together fail
    given: {pumps: [{count: 2, pump_on: 11 m}]}
    expect: fail
    says: More than one pump starts at 36.09 ft (11 m)
  - name: a standby pump has no start level to space
    given: {pumps: [{count: 2}], levels: {pump_on: 11 m}}
    expect: not-applicable
  - name: the lead pump's start is asked for
    given: {pumps: [{count: 2}], levels: {lag_on: 11.3 m}}
    expect: {missing: [levels.pump_on]}
