item: U6
title: Valves for each pump
cites: [UPC 710.3]
defect: own-valves
requirement: Each pump that serves a water closet or urinal must have a check valve and a shutoff of its own.
instruction: Give each pump its own check valve and shutoff, before the lines join.
applies: takes_toilets and pump_count > 1
applies_to: two or more pumps that serve a water closet or urinal
require: each_pump_has_check_valve and each_pump_has_shutoff
correction: Give each pump its own check valve and shutoff, before the lines join.
why_asked: >
  List the valves under the branch of each pump, or say which pump each one serves.
examples:
  - name: a set on each branch
    given: {service: sewage, inflow: {fixtures: {water_closet: 1}}, pumps: [{count: 2}], discharge: {branch: {valves:
      [{type: check}, {type: gate}]}}}
    expect: pass
  - name: one set on the shared line
    like: a set on each branch
    given: {discharge: {branch: TBD, separate_lines: no, valves: [{type: check}, {type: gate}]}}
    expect: fail
  - name: a line for each
    like: a set on each branch
    given: {discharge: {branch: TBD, separate_lines: yes, valves: [{type: check}, {type: gate}]}}
    expect: pass
  - name: one set, on lines that may be separate
    like: a set on each branch
    given: {discharge: {branch: TBD, valves: [{type: check}, {type: gate}]}}
    expect: missing
  - name: one pump
    like: a set on each branch
    given: {pumps: [{count: 1}]}
    expect: not-applicable
