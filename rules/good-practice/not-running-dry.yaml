item: G6
title: Pump does not run dry
cites: ["Illinois Extension, Sizing Up a Sump Pump"]
requirement: Each pump stops while there is still water over the sump bottom.
instruction: Set each pump to stop while there is still water over the sump bottom.
let:
  running_dry: "[pump for pump in pumps if pump.stop_level <= levels.bottom]"
require: all(pump.stop_level > levels.bottom for pump in pumps)
correction: >
  Raise the stop level so that water stays in the pump to cool its seals. The sump bottom is at {{ levels.bottom }}.
  {% for pump in running_dry %}{{ pump | the | capitalize }} does not stop until {{ pump.stop_level }}, and would run dry. {% endfor %}
prints_with: G7
note: The source gives no depth. The next item checks the maker's, where the filing gives it.
examples:
  - name: three inches of water passes
    given: {levels: {pump_off: 97.25 ft, bottom: 97 ft}, pumps: [{model: S-33}]}
    expect: pass
  - name: stopping exactly at the bottom is running dry
    like: three inches of water passes
    given: {levels: {pump_off: 97 ft}}
    expect: fail
    says: Pump S-33 does not stop until 97 ft
  - name: the bottom is asked for
    like: three inches of water passes
    given: {levels: {bottom: }}
    expect: {missing: [levels.bottom]}
