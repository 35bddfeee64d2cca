item: C7
title: Fixture units on the gravity drain
cites: [LAPC 94.702.3, LAPC 94.710.5]
defect: drain-load
strictness: total_load / drain_capacity
requirement: The gravity drain must carry 2 fixture units for each gpm pumped, on top of its other load.
instruction: Show that the gravity drain carries 2 fixture units for each gpm pumped, on top of its other load.
applies: sewage in service or effluent in service or elevator-pit in service
applies_to: sumps that receive sewage, effluent or an elevator pit's drainage
let:
  total_load: pumped_fixture_units + gravity_drain.other_load.fixture_units
  drain_capacity: lookup(horizontal-drains, gravity_drain.size, gravity_drain.slope)
  smallest_for_water_closets: 3 in
  too_small_for_water_closets: takes_water_closets and gravity_drain.size < smallest_for_water_closets
  not_allowed: drain_capacity == 0
  # Either load can be too much by itself, before the other is known.
  overloaded: >
    total_load > drain_capacity or pumped_fixture_units > drain_capacity
    or gravity_drain.other_load.fixture_units > drain_capacity
  # A load given in the other service's terms is likely right, so the service is asked for first.
  service_first: >
    not stated(service) and stated(gravity_drain.other_load) and not stated(gravity_drain.other_load.fixture_units)
  fits: given(service) if service_first else not (overloaded or not_allowed or too_small_for_water_closets)
  pumped_load_known: stated(pumped_fixture_units)
review_if: fits and first_stated(gravity_drain.other_load.area, 0 sq ft) > 0
review: >
  The drain carries its {{ total_load }}, but it also takes rain from {{ gravity_drain.other_load.area }}.
  Judge it as a combined drain, which the table does not cover.
require: fits
correction: >
  Provide a gravity drain large and steep enough for the ejector's discharge.
  {% if pumped_load_known %}The pumped flow of {{ pumped_flow }} counts as {{ pumped_fixture_units }}
  {%- if gravity_drain.other_load.fixture_units %}, and the {{ gravity_drain.other_load.fixture_units }} from other
  fixtures brings the load to {{ total_load }}{% endif %}.
  {% elif gravity_drain.other_load.fixture_units %}Other fixtures alone put
  {{ gravity_drain.other_load.fixture_units }} on it.{% endif %}
  {% if not_allowed or overloaded %}At {{ gravity_drain.slope | unit("in/ft") }}, the {{ gravity_drain.size }} drain
  shown {% if not_allowed %}is too small or too flat to be allowed any load{% else %}carries only
  {{ drain_capacity }}{% endif %}.{% endif %}
  {% if too_small_for_water_closets %}A drain that takes a water closet must be at least
  {{ smallest_for_water_closets }}, and this one is {{ gravity_drain.size }}.{% endif %}
note: >
  One pump is counted, the strongest. Capacities are those of Uniform Plumbing Code Table 703.2, and have not been
  compared with the 2011 city code.
examples:
  - name: a load of exactly 216 fits a 4 in drain  # 2 x 93 + 30
    given:
      service: sewage
      inflow: {fixtures: {water_closet: 2}}
      discharge: {material: pvc, size: 3 in, length: 20 ft, lift: 10 ft, fittings: {}, valves: []}
      pumps:
        - curve: [{flow: 0 gpm, head: 40 ft}, {flow: 93 gpm, head: 30 ft}, {flow: 93 gpm, head: 0 ft}]
      gravity_drain: {size: 4 in, slope: 1/4 in/ft, other_load: 30 DFU}
    expect: pass
  - name: one more does not
    like: a load of exactly 216 fits a 4 in drain
    given: {gravity_drain: {other_load: 31 DFU}}
    expect: fail
    says: [carries only 216 DFU, 93 gpm counts as 186 DFU, brings the load to 217 DFU]
  - name: the pump alone overloads a flatter drain  # 0.8 x 216
    like: a load of exactly 216 fits a 4 in drain
    given: {gravity_drain: {slope: 1/8 in/ft, other_load: ""}}
    expect: fail
    says: [carries only 172.8 DFU, counts as 186 DFU.]
  - name: a 3 in drain may not be laid at 1/8 in per foot
    given: {service: sewage, gravity_drain: {size: 3 in, slope: 1/8 in/ft}}
    expect: fail
    says: too small or too flat
  - name: a water closet is allowed on exactly three inches
    like: a load of exactly 216 fits a 4 in drain
    given:
      pumps:
        - curve: [{flow: 0 gpm, head: 40 ft}, {flow: 5 gpm, head: 30 ft}, {flow: 5 gpm, head: 0 ft}]
      gravity_drain: {size: 3 in, other_load: none}
    expect: pass
  - name: but not on less, however light the load
    like: a water closet is allowed on exactly three inches
    given: {gravity_drain: {size: 2-1/2 in}}
    expect: fail
    says: must be at least 3 in
  - name: a drain larger than the table is for the checker to judge
    like: a load of exactly 216 fits a 4 in drain
    given: {gravity_drain: {size: 15 in}}
    expect: review
  - name: so is a drain that also takes rain
    like: a load of exactly 216 fits a 4 in drain
    given: {gravity_drain: {other_load: 30 DFU + 500 sq ft}}
    expect: review
    says: combined drain
  - name: the other load is never taken as zero
    like: a load of exactly 216 fits a 4 in drain
    given: {gravity_drain: {other_load: ""}}
    expect: {missing: [gravity_drain.other_load]}
  - name: a rainwater sump is outside the item
    given: {service: rainwater}
    expect: not-applicable
  - name: with no service, a load of the other kind draws no second request
    like: a load of exactly 216 fits a 4 in drain
    given: {service: "", gravity_drain: {other_load: 500 sq ft}}
    expect: {missing: [service]}
