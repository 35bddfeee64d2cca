item: C8
title: Area on the gravity drain
cites: [LAPC Table D-1]
defect: storm-drain-load
strictness: total_load / drain_capacity
requirement: The gravity drain must carry 47.62 sq ft for each gpm pumped, on top of the other area that it drains.
instruction: >
  Show that the gravity drain carries 47.62 sq ft for each gpm pumped, on top of the other area that it drains.
applies: rainwater in service or subsoil in service
applies_to: sumps that receive rainwater or subsoil water
let:
  total_load: pumped_area + gravity_drain.other_load.area
  # The table is for 1 in of rain an hour.
  drain_capacity: lookup(storm-drains, gravity_drain.size, gravity_drain.slope) * 1 in/h / design_rainfall
  not_allowed: drain_capacity == 0
  # Either load can be too much by itself, before the other is known.
  overloaded: >
    total_load > drain_capacity or pumped_area > drain_capacity or gravity_drain.other_load.area > drain_capacity
  # A load given in the other service's terms is likely right, so the service is asked for first.
  service_first: >
    not stated(service) and stated(gravity_drain.other_load) and not stated(gravity_drain.other_load.area)
  fits: given(service) if service_first else not (overloaded or not_allowed)
  pumped_load_known: stated(pumped_area)
review_if: fits and first_stated(gravity_drain.other_load.fixture_units, 0 DFU) > 0
review: >
  The drain carries its {{ total_load }}, but it also takes {{ gravity_drain.other_load.fixture_units }} of sewage.
  Judge it as a combined drain, which the table does not cover.
require: fits
correction: >
  Provide a gravity drain large and steep enough for the pump's discharge.
  {% if pumped_load_known %}The pumped flow of {{ pumped_flow }} counts as {{ pumped_area }}
  {%- if gravity_drain.other_load.area %}, and the other {{ gravity_drain.other_load.area }} drained brings the
  load to {{ total_load }}{% endif %}.
  {% elif gravity_drain.other_load.area %}Other areas alone put {{ gravity_drain.other_load.area }} on it.{% endif %}
  At {{ gravity_drain.slope | unit("in/ft") }}, the {{ gravity_drain.size }} drain shown
  {% if not_allowed %}is too small or too flat to be allowed any load.
  {% else %}carries only {{ drain_capacity }} in rain of {{ design_rainfall }}.{% endif %}
note: >
  One pump is counted, the strongest. Capacities are the model code's for horizontal rainwater piping, which start
  at 3 in and 1/8 in/ft, and have not been compared with the 2011 city code.
examples:
  - name: a load of exactly 5,300 sq ft fits a 4 in drain  # 47.62 x 100 + 538 = 10,600 / 2
    given:
      service: rainwater
      discharge: {material: pvc, size: 3 in, length: 20 ft, lift: 10 ft, fittings: {}, valves: []}
      pumps:
        - curve: [{flow: 0 gpm, head: 40 ft}, {flow: 100 gpm, head: 30 ft}, {flow: 100 gpm, head: 0 ft}]
      gravity_drain: {size: 4 in, slope: 1/4 in/ft, other_load: 538 sq ft}
    expect: pass
  - name: one more does not
    like: a load of exactly 5,300 sq ft fits a 4 in drain
    given: {gravity_drain: {other_load: 539 sq ft}}
    expect: fail
    says: ["carries only 5,300 sq ft", "counts as 4,762 sq ft", "to 5,301 sq ft"]
  - name: a slope between columns takes the flatter  # 7,520 / 2
    like: a load of exactly 5,300 sq ft fits a 4 in drain
    given: {service: subsoil, gravity_drain: {slope: 3/16 in/ft}}
    expect: fail
    says: ["carries only 3,760 sq ft"]
  - name: a 2 in drain is smaller than the table allows
    given: {service: subsoil, gravity_drain: {size: 2 in, slope: 1/4 in/ft}}
    expect: fail
    says: too small or too flat
  - name: a drain that also takes sewage is for the checker to judge
    like: a load of exactly 5,300 sq ft fits a 4 in drain
    given: {gravity_drain: {other_load: 30 DFU + 500 sq ft}}
    expect: review
  - name: the other load is never taken as zero
    like: a load of exactly 5,300 sq ft fits a 4 in drain
    given: {gravity_drain: {other_load: ""}}
    expect: {missing: [gravity_drain.other_load]}
  - name: an ejector is outside the item
    given: {service: sewage}
    expect: not-applicable
  - name: with no service, a load of the other kind draws no second request
    like: a load of exactly 5,300 sq ft fits a 4 in drain
    given: {service: "", gravity_drain: {other_load: 30 DFU}}
    expect: {missing: [service]}
