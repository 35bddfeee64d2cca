item: H5
title: Submergence at the stop level
cites: [ConnDOT 12.6.2 step 6]
defect: submergence
requirement: The first pump stops with at least its maker's submergence of water over the sump bottom.
instruction: >
  Give the submergence that the pump's maker calls for, and set the first pump to stop with at least that depth of
  water.
let:
  first_start: min(pump.start_level for pump in pumps)
  lowest_stop: min(pump.stop_level for pump in pumps)
  first_pumps: "[pump for pump in pumps if pump.stop_level == lowest_stop or pump.start_level == first_start]"
  first_submerged: all(pump.stop_level - levels.bottom >= pump.submergence for pump in first_pumps)
  too_shallow: "[pump for pump in pumps if first_stated(pump.stop_level - levels.bottom < pump.submergence, no)]"
review_if: first_submerged and count(too_shallow) > 0
review: >
  The first pump has its submergence, and the manual asks no more. Decide whether a later pump must stop higher.
  {% for pump in too_shallow %}{{ pump | the | capitalize }} needs {{ pump.submergence | ft }} of water over the floor at
  elevation {{ levels.bottom }}, and stops at {{ pump.stop_level }}. {% endfor %}
require: first_submerged
correction: >
  Raise the stop level, or lower the floor of the wet well, to give the submergence that the maker calls for.
  {% for pump in too_shallow %}{{ pump | the | capitalize }} needs {{ pump.submergence | ft }} ({{ pump.submergence | m }}) of water
  over the floor at elevation {{ levels.bottom }} ({{ levels.bottom | m }}), and stops at {{ pump.stop_level }}
  ({{ pump.stop_level | m }}). {% endfor %}
note: The first pump is any that starts first or stops lowest. A later pump's figure is compared only where it is given.
examples:
  - name: exactly the maker's submergence is enough
    given: {levels: {bottom: 10 m, pump_off: 10.6 m}, pumps: [{count: 2, submergence: 600 mm}]}
    expect: pass
  - name: a first pump that stops lower fails
    like: exactly the maker's submergence is enough
    given: {pumps: [{model: H-1, submergence: 600 mm, pump_off: 10.5 m}, {model: H-2, submergence: 600 mm}]}
    expect: fail
    says: [Pump H-1 needs 1.97 ft (0.6 m), (10.5 m)]
  - name: the maker's figure is asked for
    like: exactly the maker's submergence is enough
    given: {pumps: [{count: 2}]}
    expect: {missing: ["pumps[0].submergence"]}
  - name: a later pump's figure is not asked for
    like: exactly the maker's submergence is enough
    given: {pumps: [{submergence: 600 mm, pump_on: 12 m}, {pump_on: 12.2 m, pump_off: 11 m}]}
    expect: pass
  - name: a later pump that stops too low goes to the checker
    like: exactly the maker's submergence is enough
    given: {pumps: [{submergence: 600 mm, pump_on: 12 m}, {submergence: 1.2 m, pump_on: 12.2 m, pump_off: 11 m}]}
    expect: review
    says: Pump 2 needs 3.94 ft
