item: D18
title: Discharge and valve size, other buildings
cites: [LAPC 94.710.3.3]
defect: discharge-size
strictness: minimum
requirement: >
  In any building but a single dwelling, an ejector that serves a water closet or urinal must have a discharge pipe
  and valves of at least 3 in.
instruction: Show a discharge pipe and valves of at least 3 in for an ejector that serves a water closet or urinal.
applies: takes_water_closets and project.occupancy != single-dwelling
applies_to: ejectors that serve a water closet or urinal in a building other than a single dwelling
let:
  minimum: 3 in
  small_pipe: discharge.size < minimum
  valves: "[valve for valve in discharge.valves if first_stated(valve.type != air-release, yes)]"
  small_valves: "[valve for valve in valves if valve.size < minimum]"
  large_enough: not small_pipe and all(valve.size >= minimum for valve in valves)
  grinders_only: stated(pumps) and all(pump.grinder for pump in pumps)
review_if: grinders_only and not large_enough
review: >
  The list calls for {{ minimum }} and makes no provision for grinder pumps. Decide whether to accept a smaller
  size for a grinder.
  {% if small_pipe %}The discharge pipe is {{ discharge.size }}.{% endif %}
  {% for valve in small_valves %}{{ valve | the | capitalize }} is {{ valve.size }}. {% endfor %}
require: large_enough
correction: >
  Make the discharge pipe and its valves at least {{ minimum }}, since the ejector serves a water closet or urinal
  in a building other than a single dwelling.
  {% if small_pipe %}The discharge pipe is {{ discharge.size }}.{% endif %}
  {% for valve in small_valves %}{{ valve | the | capitalize }} is {{ valve.size }}. {% endfor %}
note: The list does not mention grinder pumps, so a small line that serves only grinders is left to the checker.
examples:
  - name: exactly three inches is enough
    given:
      project: {occupancy: commercial}
      inflow: {fixtures: {water_closet: 2}}
      discharge: {size: 3 in, valves: [{type: check, size: 3 in}, {type: gate, size: 3 in}]}
    expect: pass
  - name: the pipe is too small
    like: exactly three inches is enough
    given: {discharge: {size: 2-1/2 in}}
    expect: fail
    says: The discharge pipe is 2-1/2 in.
  - name: one valve is too small
    like: exactly three inches is enough
    given: {discharge: {valves: [{type: check, size: 3 in}, {type: gate, size: 2 in}]}}
    expect: fail
    says: dwelling. The gate valve is 2 in.
  - name: a small branch is not hidden by a large main
    like: exactly three inches is enough
    given: {discharge: {branch: {size: 2 in}}}
    expect: fail
    says: is 2 in. This concerns the pump branch.
  - name: an absent valve is left to D9
    like: exactly three inches is enough
    given: {discharge: {valves: [{type: check, size: 3 in}]}}
    expect: pass
  - name: grinders on a small line are for the checker to judge
    like: the pipe is too small
    given: {pumps: [{grinder: yes, count: 2}]}
    expect: review
  - name: a small line fails if another pump shares it
    like: the pipe is too small
    given: {pumps: [{grinder: yes}, {model: E-300}]}
    expect: fail
  - name: a valve's size is asked for
    like: exactly three inches is enough
    given: {discharge: {valves: [{type: check}]}}
    expect: {missing: ["discharge.valves[0].size"]}
  - name: a single dwelling is outside the item
    like: the pipe is too small
    given: {project: {occupancy: single-dwelling}}
    expect: not-applicable
