item: I14
title: Distance from a stack
requirement: The wye must be at least 10 pipe diameters from the base of any stack or fixture drain.
instruction: Connect the discharge at least 10 pipe diameters from the base of any stack or fixture drain.
let:
  least: 10 * gravity_drain.size
applies: >
  takes_waste and ends_in_drain and not into_stack and first_stated(discharge.connection in [top-wye, side-wye, tee],
  yes)
applies_to: waste that is piped into a horizontal drain
require: discharge.distance_to_stack >= least
correction: >
  Connect the discharge at least 10 pipe diameters from the base of any stack or fixture drain. On this drain that is
  {{ least }}, and the plans show {{ discharge.distance_to_stack | in }}.
examples:
  - name: at the limit
    given: {service: sewage, gravity_drain: {size: 4 in}, discharge: {connection: top-wye, distance_to_stack: 40 in}}
    expect: pass
  - name: too near
    like: at the limit
    given: {discharge: {distance_to_stack: 39 in}}
    expect: fail
  - name: nothing is said
    like: at the limit
    given: {discharge: {distance_to_stack: TBD}}
    expect: missing
  - name: a manhole
    like: at the limit
    given: {discharge: {connection: manhole}}
    expect: not-applicable
