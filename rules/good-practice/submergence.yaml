item: G7
title: Maker's submergence
cites: ["Illinois Extension, Sizing Up a Sump Pump", The pump maker's data]
defect: submergence
requirement: Each pump stops with at least its maker's submergence of water over the sump bottom.
instruction: Set each pump to stop with at least its maker's submergence of water over the sump bottom.
let:
  too_shallow: "[pump for pump in pumps if pump.stop_level - levels.bottom < pump.submergence]"
applies: any(stated(pump.submergence) for pump in pumps)
applies_to: a sump for which a pump maker's submergence is given
require: all(pump.stop_level - levels.bottom >= pump.submergence for pump in pumps)
correction: >
  Raise the stop level so that the pump does not draw air or run dry.
  {% for pump in too_shallow %}{{ pump | the | capitalize }} needs {{ pump.submergence }} of water over the sump bottom at
  {{ levels.bottom }}, and stops at {{ pump.stop_level }}. {% endfor %}
examples:
  - name: exactly the maker's depth is enough
    given: {levels: {pump_off: 97.25 ft, bottom: 97 ft}, pumps: [{model: S-33, submergence: 3 in}]}
    expect: pass
  - name: less is not
    like: exactly the maker's depth is enough
    given: {levels: {pump_off: 97.2 ft}}
    expect: fail
    says: Pump S-33 needs 3 in
  - name: the stop level is asked for
    like: exactly the maker's depth is enough
    given: {levels: {pump_off: }}
    expect: {missing: [levels.pump_off]}
  - name: without the maker's figure there is nothing to compare
    like: exactly the maker's depth is enough
    given: {pumps: [{model: S-33}]}
    expect: not-applicable
