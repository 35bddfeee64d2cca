item: I16
title: Solids passed
defect: solids
strictness: ball
requirement: A sewage pump must pass 2 in solids if it serves a water closet, and 1/2 in solids otherwise.
instruction: Select pumps that pass the solids that the code requires.
let:
  ball: 2 in if takes_toilets else 1/2 in
  too_small: >
    [pump for pump in pumps if not (pump.grinder or pump.macerating) and pump.solids < ball]
applies: sewage in service
applies_to: sumps that receive sewage
require: all(pump.grinder or pump.macerating or pump.solids >= 2 in or pump.solids >= ball for pump in pumps)
correction: >
  Select pumps that pass a {{ ball }} ball. {% for pump in too_small %}{{ pump | the | capitalize }} is rated for {{
  pump.solids }} solids. {% endfor %}
note: A grinder or a macerating unit has an item of its own.
examples:
  - name: at the limit
    given: {service: sewage, inflow: {fixtures: {water_closet: 1}}, pumps: [{solids: 2 in}]}
    expect: pass
  - name: under it
    like: at the limit
    given: {pumps: [{solids: 1-1/2 in}]}
    expect: fail
  - name: a urinal alone, at its limit
    like: at the limit
    given: {inflow: {fixtures: {water_closet: 0, urinal: 1}}, pumps: [{solids: 1/2 in}]}
    expect: pass
  - name: not rated
    like: at the limit
    given: {pumps: [{count: 1}]}
    expect: missing
  - name: rainwater
    like: at the limit
    given: {service: rainwater}
    expect: not-applicable
