item: K34
title: Valves of each pump
defect: own-valves
requirement: Where valves are given pump by pump, each pump must have its check valve, and a shutoff if any has one.
instruction: Give each pump its own check valve, so that one cannot discharge back through another.
let:
  tagged: "[valve for valve in discharge.valves if stated(valve.pump)]"
  by_pump: stated(discharge.branch.valves) or first_stated(any(yes for valve in tagged), no)
  lacks_shutoff: first_stated(any(valve.type != check for valve in tagged) and not each_pump_has_shutoff, no)
applies: by_pump and pump_count > 1 and stated(each_pump_has_check_valve) and not first_stated(discharge.separate_lines and count(tagged) == 0, no)
applies_to: two or more pumps whose valves are given for each
require: each_pump_has_check_valve and not lacks_shutoff
correction: >
  {% if not each_pump_has_check_valve %}Give each pump its own check valve. Without one, water runs back through the
  pump that is idle.{% endif %} {% if lacks_shutoff %}Give each pump its own shutoff.{% endif %}
examples:
  - name: a check valve on each branch
    given: {pumps: [{count: 2}], discharge: {branch: {valves: [{type: check}]}}}
    expect: pass
  - name: one on the common run alone
    given: {pumps: [{count: 2}], discharge: {branch: {valves: none}, valves: [{type: check}]}}
    expect: fail
  - name: a shutoff for one pump of two
    given:
      pumps: [{count: 2}]
      discharge: {valves: [{type: check, pump: 1}, {type: check, pump: 2}, {type: gate, pump: 1}]}
    expect: fail
    says: own shutoff
  - name: one list for both
    given: {pumps: [{count: 2}], discharge: {valves: [{type: check}]}}
    expect: not-applicable
