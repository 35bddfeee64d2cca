item: I22
title: Slope of the gravity drain
defect: drain-slope
requirement: A horizontal drain must fall 1/4 in/ft up to 2-1/2 in, and 1/8 in/ft from 3 in.
instruction: Lay the gravity drain at no less than the least slope for its size.
let:
  least: 2% if gravity_drain.size < 3 in else 1% if gravity_drain.size < 8 in else least_slope_of_large_drains
applies: loads_sewer and not into_stack
applies_to: waste that is pumped into a horizontal drain
require: gravity_drain.slope >= 2% or gravity_drain.slope >= least
correction: >
  Lay the gravity drain at no less than the least slope for its size. A {{ gravity_drain.size }} drain needs {{ least
  }}, and the plans show {{ gravity_drain.slope }}.
examples:
  - name: at the limit
    given: {service: sewage, gravity_drain: {size: 3 in, slope: 1/8 in/ft}}
    expect: pass
  - name: too flat for 2 in
    like: at the limit
    given: {gravity_drain: {size: 2 in}}
    expect: fail
  - name: 2 in at its limit
    like: at the limit
    given: {gravity_drain: {size: 2 in, slope: 2%}}
    expect: pass
  - name: no slope
    like: at the limit
    given: {gravity_drain: {slope: TBD}}
    expect: missing
  - name: rainwater
    like: at the limit
    given: {service: rainwater}
    expect: not-applicable
