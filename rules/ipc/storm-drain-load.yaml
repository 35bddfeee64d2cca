item: P3
title: Flow in the storm drain
cites: [IPC 1106.2, IPC Table 1106.2]
defect: storm-drain-load
strictness: load / capacity
requirement: The storm drain must carry the pumped flow on top of its other load.
instruction: Provide a storm drain large and steep enough for the pumped flow and its other load.
let:
  by_rain: gravity_drain.other_load.area * inflow.storm.intensity
  other: >
    first_stated(by_rain, other_flow) if first_stated(gravity_drain.other_load.area > 0, no) and not
    stated(other_flow) else other_flow
  load: greatest_flow + other
  capacity: lookup(storm-flows, gravity_drain.size, gravity_drain.slope)
  load_known: stated(load)
applies: >
  (takes_clear_water or (elevator-pit in service and gravity_drain.destination not in [sewer, combined-sewer])) and
  (stated(gravity_drain.size) or first_stated(gravity_drain.destination in [storm-drain, street, combined-sewer], no))
applies_to: clear water that is pumped into a gravity drain
require: capacity > 0 and greatest_flow <= capacity and load <= capacity
correction: >
  Provide a storm drain large and steep enough for the pumped flow and its other load. {% if load_known %}The pumps
  give up to {{ greatest_flow }}, and the whole load is {{ load }}.{% endif %} At {{ gravity_drain.slope |
  unit("in/ft") }}, the {{ gravity_drain.size }} drain carries {{ capacity }}.
note: >
  Every pump that starts is counted. Another area is counted at the design intensity of rain, which should be that of
  the 100-year, 60-minute storm.
examples:
  - name: exactly full
    given: {service: rainwater, levels: {bottom: 0 ft, pump_off: 1 ft, pump_on: 2 ft}, discharge: {material: pvc,
      size: 3 in, length: 20 ft, elevation: 10 ft, fittings: none, valves: none}, pumps: [{curve: [{flow: 0 gpm, head:
      90 ft}, {flow: 50 gpm, head: 89 ft}, {flow: 50 gpm, head: 0 ft}]}], gravity_drain: {size: 4 in, slope: 2%,
      other_load: 113 gpm}}
    expect: pass
  - name: one more gpm
    like: exactly full
    given: {gravity_drain: {other_load: 114 gpm}}
    expect: fail
  - name: another roof
    like: exactly full
    given: {gravity_drain: {other_load: 9000 sq ft}, inflow: {storm: {intensity: 2 in/h}}}
    expect: fail
  - name: no size
    like: exactly full
    given: {gravity_drain: {size: TBD, destination: storm-drain}}
    expect: missing
  - name: the pipe ends in the open
    like: exactly full
    given: {gravity_drain: {destination: daylight, size: TBD}}
    expect: not-applicable
