item: K28
title: Maker's submergence, as filed
defect: submergence
severity: advisory
requirement: Each pump should stop with the depth of water that the filing says its maker wants.
instruction: Set each pump to stop with at least its maker's submergence of water over the sump bottom.
let:
  comparable: "[pump for pump in pumps if stated(pump.submergence, pump.stop_level, levels.bottom)]"
  too_shallow: "[pump for pump in comparable if pump.stop_level - levels.bottom < pump.submergence]"
applies: count(comparable) > 0
applies_to: pumps whose maker's submergence and stop level are both given
require: count(too_shallow) == 0
correction: >
  Raise the stop level so that the pump does not draw air or run dry.
  {% for pump in too_shallow %}{{ pump | the | capitalize }} needs {{ pump.submergence }} of water over the sump bottom at
  {{ levels.bottom }}, and stops at {{ pump.stop_level }}. {% endfor %}
examples:
  - name: exactly the maker's depth is enough
    given: {levels: {bottom: 100 ft, pump_off: 101.5 ft}, pumps: [{submergence: 18 in}]}
    expect: pass
  - name: it stops at the floor
    like: exactly the maker's depth is enough
    given: {levels: {pump_off: 100 ft}}
    expect: fail
  - name: the maker's figure is not given
    given: {levels: {bottom: 100 ft, pump_off: 100 ft}, pumps: [{count: 2}]}
    expect: not-applicable
