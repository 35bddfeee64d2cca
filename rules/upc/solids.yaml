item: U4
title: Solids passed
cites: [UPC 710.3]
defect: solids
strictness: ball
requirement: >
  A pump that serves a water closet or urinal must pass a 1-1/2 in ball in a single dwelling, and a 2 in ball
  elsewhere.
instruction: Select pumps that pass the solids that the code requires.
let:
  ball: 1-1/2 in if project.occupancy == single-dwelling else 2 in
  too_small: >
    [pump for pump in pumps if not (pump.grinder or pump.macerating) and pump.solids < ball]
applies: takes_toilets and not macerates
applies_to: pumps that serve a water closet or urinal
require: all(pump.grinder or pump.macerating or pump.solids >= 2 in or pump.solids >= ball for pump in pumps)
correction: >
  Select pumps that pass a {{ ball }} ball. {% for pump in too_small %}{{ pump | the | capitalize }} is rated for {{
  pump.solids }} solids. {% endfor %}
note: A grinder or a macerating unit has an item of its own.
examples:
  - name: a house at its limit
    given: {service: sewage, inflow: {fixtures: {water_closet: 1}}, project: {occupancy: single-dwelling}, pumps:
      [{solids: 1-1/2 in}]}
    expect: pass
  - name: the same pump in an office
    like: a house at its limit
    given: {project: {occupancy: commercial}}
    expect: fail
  - name: an office at its limit
    like: a house at its limit
    given: {project: {occupancy: commercial}, pumps: [{solids: 2 in}]}
    expect: pass
  - name: not rated
    like: a house at its limit
    given: {pumps: [{count: 1}]}
    expect: missing
  - name: rainwater
    like: a house at its limit
    given: {service: rainwater}
    expect: not-applicable
