item: K15
title: Rainfall depths in order
requirement: A rarer storm must not have less rain than a commoner one.
instruction: Correct the rainfall depths so that each rarer storm has at least as much rain.
slip: yes
let:
  too_small: >
    [storm for storm in storm_depths
    if any(other.period < storm.period and other.depth > storm.depth for other in storm_depths)]
applies: count(storm_depths) > 1
applies_to: filings that give the depths of several storms
require: count(too_small) == 0
correction: >
  Correct the rainfall depths.
  {% for storm in too_small %}The {{ storm }} is given {{ storm.depth }}, which is less than a commoner storm. {% endfor %}
examples:
  - name: they rise
    given: {inflow: {storm: {depths: {2 yr: 2 in, 100 yr: 4 in}}}}
    expect: pass
  - name: a point has slipped
    given: {inflow: {storm: {depths: {2 yr: 2 in, 100 yr: 0.4 in}}}}
    expect: fail
    says: The 100-year storm is given 0.4 in
  - name: one storm has nothing to be compared with
    given: {inflow: {storm: {depths: {100 yr: 4 in}}}}
    expect: not-applicable
