item: D15
title: Solids passed, single dwelling
cites: [LAPC 94.710.3.2]
defect: solids
strictness: ball_size
requirement: In a single dwelling, each pump that serves a water closet or urinal must pass a 1-1/2 in ball.
instruction: Specify pumps that pass a 1-1/2 in ball, and give the maker's rating on the plans.
applies: takes_water_closets and project.occupancy == single-dwelling
applies_to: ejectors that serve a water closet or urinal in a single dwelling
let:
  ball_size: 1-1/2 in
  other_pumps: "[pump for pump in pumps if not pump.grinder]"
  too_small: "[pump for pump in other_pumps if pump.solids < ball_size]"
  # Makers rate no ball for most grinders, so a grinder is not asked for one.
  grinders: "[pump for pump in pumps if pump.grinder and first_stated(pump.solids, 0 in) < ball_size]"
review_if: count(grinders) > 0 and all(pump.solids >= ball_size for pump in other_pumps)
review: >
  {% for pump in grinders %}{{ pump | the | capitalize }} is a grinder, and is not rated to pass a {{ ball_size }}
  ball. {% endfor %}The list makes no provision for grinders. Decide whether to accept one here.
require: all(pump.solids >= ball_size for pump in pumps)
correction: >
  Select pumps that pass a {{ ball_size }} ball, since the ejector serves a water closet or urinal.
  {% for pump in too_small %}{{ pump | the | capitalize }} is rated for {{ pump.solids }} solids. {% endfor %}
note: The list does not mention grinder pumps, so one that misses this item is left to the checker.
examples:
  - name: exactly 1-1/2 inches is enough
    given:
      project: {occupancy: single-dwelling}
      inflow: {fixtures: {water_closet: 1}}
      pumps: [{solids: 1-1/2 in}]
    expect: pass
  - name: 1-1/4 inches is not
    like: exactly 1-1/2 inches is enough
    given: {pumps: [{model: E-40, solids: 1-1/4 in}]}
    expect: fail
    says: Pump E-40 is rated for 1-1/4 in solids.
  - name: a grinder is for the checker to judge
    like: exactly 1-1/2 inches is enough
    given: {pumps: [{grinder: yes}]}
    expect: review
  - name: a grinder does not excuse the pump beside it
    like: exactly 1-1/2 inches is enough
    given: {pumps: [{model: G-20, grinder: yes, solids: 0 in}, {model: E-40, solids: 1 in}]}
    expect: fail
    says: urinal. Pump E-40
  - name: the rating is asked for
    like: exactly 1-1/2 inches is enough
    given: {pumps: [{model: E-40}]}
    expect: {missing: ["pumps[0].solids"]}
  - name: a laundry sump is outside the item
    given: {project: {occupancy: single-dwelling}, service: sewage, inflow: {fixtures: {laundry_sink: 1}}}
    expect: not-applicable
  - name: so is any other building
    like: exactly 1-1/2 inches is enough
    given: {project: {occupancy: multi-dwelling}}
    expect: not-applicable
