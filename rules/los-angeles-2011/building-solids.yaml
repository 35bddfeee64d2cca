item: D17
title: Solids passed, other buildings
cites: [LAPC 94.710.3.3]
defect: solids
strictness: ball_size
requirement: >
  In any building but a single dwelling, each pump that serves a water closet or urinal must pass a 2 in ball.
instruction: Specify pumps that pass a 2 in ball, and give the maker's rating on the plans.
applies: takes_water_closets and project.occupancy != single-dwelling
applies_to: ejectors that serve a water closet or urinal in a building other than a single dwelling
let:
  ball_size: 2 in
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
  Select pumps that pass a {{ ball_size }} ball, since the ejector serves a water closet or urinal in a building
  other than a single dwelling.
  {% for pump in too_small %}{{ pump | the | capitalize }} is rated for {{ pump.solids }} solids. {% endfor %}
note: The list does not mention grinder pumps, so one that misses this item is left to the checker.
examples:
  - name: exactly two inches is enough
    given:
      project: {occupancy: commercial}
      inflow: {fixtures: {urinal: 1}}
      pumps: [{solids: 2 in}]
    expect: pass
  - name: 1-1/2 inches is not
    like: exactly two inches is enough
    given: {pumps: [{model: E-40, solids: 1-1/2 in}]}
    expect: fail
    says: Pump E-40 is rated for 1-1/2 in solids.
  - name: a grinder is for the checker to judge
    like: exactly two inches is enough
    given: {pumps: [{model: G-20, grinder: yes, solids: 1/4 in}]}
    expect: review
    says: Pump G-20 is a grinder
  - name: a grinder does not excuse the pump beside it
    like: exactly two inches is enough
    given: {pumps: [{model: G-20, grinder: yes}, {model: E-40, solids: 1-1/2 in}]}
    expect: fail
  - name: the occupancy is asked for when it would decide
    like: 1-1/2 inches is not
    given: {project: {occupancy: ""}}
    expect: {missing: [project.occupancy]}
  - name: a total of fixture units does not say what they are
    like: 1-1/2 inches is not
    given: {inflow: {fixtures: "", fixture_units: 20 DFU}}
    expect: {missing: [inflow.water_closets_or_urinals]}
  - name: a single dwelling is outside the item
    like: 1-1/2 inches is not
    given: {project: {occupancy: single-dwelling}}
    expect: not-applicable
