item: K26
title: Systems that share a drain
requirement: A gravity drain that takes several systems must carry them all at once.
instruction: Say which systems share a gravity drain, and show that it carries them all at once.
if_unstated: ask
let:
  sharers: "[system for system in drain_sharers if not system.said_apart]"
  together: sum(system.pumped_flow for system in sharers)
  of_sewage: first_stated(sewage in service or effluent in service, no)
  # The model code counts a gpm as 2 fixture units, and its table for rain is for 1 in an hour.
  capacity: >
    lookup(horizontal-drains, gravity_drain.size, gravity_drain.slope) / (2 DFU/gpm) if of_sewage
    else lookup(storm-drains, gravity_drain.size, gravity_drain.slope) * 1 in/h
  load: together + first_stated(other_flow, 0 gpm)
  overloaded: load > capacity and capacity > 0
  load_in_units: load * 2 DFU/gpm
  capacity_in_units: capacity * 2 DFU/gpm
applies: count(sharers) > 1 and stated(overloaded)
applies_to: the last of several systems with the same size of drain and destination
require: not (overloaded and gravity_drain.shared)
correction: >
  Enlarge the {{ gravity_drain.size }} gravity drain that {{ sharers }} share, or give each its own. Together they put
  {% if of_sewage %}{{ load_in_units }} on a pipe good for {{ capacity_in_units }}{% else %}{{ load }} on a pipe good for
  {{ capacity }}{% endif %}.
why_asked: >
  If {{ sharers }} share the {{ gravity_drain.size }} drain, they put
  {% if of_sewage %}{{ load_in_units }} on a pipe good for {{ capacity_in_units }}{% else %}{{ load }} on a pipe good for
  {{ capacity }}{% endif %}.
examples:
  - name: two ejectors of 85 gpm on a 4 in drain  # 2 x 2 x 85 + 30
    given:
      systems:
        - &ejector
          id: SE-1
          service: sewage
          discharge: {material: pvc, size: 3 in, length: 20 ft, lift: 10 ft, fittings: {}, valves: []}
          pumps: [{curve: [{flow: 0 gpm, head: 40 ft}, {flow: 85 gpm, head: 30 ft}, {flow: 85 gpm, head: 0 ft}]}]
          gravity_drain: {size: 4 in, slope: 1/4 in/ft, other_load: 30 DFU}
        - {<<: *ejector, id: SE-2}
    expect: {missing: [gravity_drain.shared]}
    says: put 370 DFU on a pipe good for 216 DFU
  - name: they do share it
    given:
      systems: [*ejector, {<<: *ejector, id: SE-2, gravity_drain: {size: 4 in, slope: 1/4 in/ft, shared: yes}}]
    expect: fail
  - name: a 6 in drain carries both, shared or not
    given:
      systems:
        - {<<: *ejector, gravity_drain: {size: 6 in, slope: 1/4 in/ft}}
        - {<<: *ejector, id: SE-2, gravity_drain: {size: 6 in, slope: 1/4 in/ft}}
    expect: pass
  - name: one system shares with nothing
    given: {gravity_drain: {size: 4 in, slope: 1/4 in/ft}}
    expect: not-applicable
