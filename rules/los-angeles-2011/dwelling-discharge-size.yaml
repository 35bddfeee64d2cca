item: D16
title: Pump and discharge size, single dwelling
cites: [LAPC 94.710.3.3.1]
defect: discharge-size
strictness: minimum
requirement: >
  In a single dwelling, an ejector that serves a water closet or urinal must be at least 2 in at each pump's outlet
  and along the discharge pipe.
instruction: >
  Show pump outlets, valves and a discharge pipe of at least 2 in for an ejector that serves a water closet or
  urinal.
applies: takes_water_closets and project.occupancy == single-dwelling
applies_to: ejectors that serve a water closet or urinal in a single dwelling
let:
  minimum: 2 in
  small_pipe: discharge.size < minimum
  large_enough: not small_pipe and all(pump.outlet_size >= minimum for pump in pumps)
  small_outlets: "[pump for pump in pumps if pump.outlet_size < minimum]"
  has_grinder: stated(pumps) and any(pump.grinder for pump in pumps)
  others_comply: all(pump.outlet_size >= minimum and not small_pipe for pump in pumps if not pump.grinder)
review_if: has_grinder and others_comply and not large_enough
review: >
  The list calls for {{ minimum }} and makes no provision for grinder pumps. Decide whether to accept a smaller
  size for a grinder.
  {% for pump in small_outlets %}The outlet of {{ pump | the }} is {{ pump.outlet_size }}. {% endfor %}
  {% if small_pipe %}The discharge pipe is {{ discharge.size }}.{% endif %}
require: large_enough
correction: >
  Make the pump outlets and the discharge pipe at least {{ minimum }}, since the ejector serves a water closet or
  urinal.
  {% for pump in small_outlets %}The outlet of {{ pump | the }} is {{ pump.outlet_size }}. {% endfor %}
  {% if small_pipe %}The discharge pipe is {{ discharge.size }}.{% endif %}
note: The list does not mention grinder pumps, so one that misses this item is left to the checker.
examples:
  - name: exactly two inches is enough for both
    given:
      project: {occupancy: single-dwelling}
      inflow: {fixtures: {water_closet: 1}}
      pumps: [{outlet_size: 2 in}]
      discharge: {size: 2 in}
    expect: pass
  - name: the outlet is too small
    like: exactly two inches is enough for both
    given: {pumps: [{outlet_size: 1-1/2 in}]}
    expect: fail
    says: The outlet of the pump is 1-1/2 in.
  - name: the pipe is too small
    like: exactly two inches is enough for both
    given: {discharge: {size: 1-1/2 in}}
    expect: fail
    says: The discharge pipe is 1-1/2 in.
  - name: a grinder on a small line is for the checker to judge
    like: the pipe is too small
    given: {pumps: [{grinder: yes, outlet_size: 1-1/4 in}]}
    expect: review
  - name: a grinder that meets the sizes passes
    like: exactly two inches is enough for both
    given: {pumps: [{grinder: yes, outlet_size: 2 in}]}
    expect: pass
  - name: a small line fails if another pump shares it
    like: the pipe is too small
    given: {pumps: [{grinder: yes, outlet_size: 1-1/4 in}, {outlet_size: 2 in}]}
    expect: fail
  - name: the outlet size is asked for
    like: exactly two inches is enough for both
    given: {pumps: [{model: E-40}]}
    expect: {missing: ["pumps[0].outlet_size"]}
  - name: any other building is outside the item
    like: exactly two inches is enough for both
    given: {project: {occupancy: commercial}}
    expect: not-applicable
