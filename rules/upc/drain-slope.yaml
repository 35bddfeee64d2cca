item: U11
title: Slope of the gravity drain
cites: [UPC 708.1]
defect: drain-slope
requirement: >
  A horizontal drain must fall 1/4 in/ft. One of 4 in or more may fall 1/8 in/ft, with approval beforehand.
instruction: >
  Lay the gravity drain at 1/4 in/ft. For a drain of 4 in or more, give the approval if it must be as flat as 1/8
  in/ft.
let:
  approved: stated(local.flat_drain_approval) and local.flat_drain_approval
applies: loads_sewer and not into_stack
applies_to: waste that is pumped into a horizontal drain
require: gravity_drain.slope >= 2% or (approved and gravity_drain.slope >= 1% and gravity_drain.size >= 4 in)
correction: >
  Lay the gravity drain at 1/4 in/ft. For a drain of 4 in or more, give the approval if it must be as flat as 1/8
  in/ft. The plans show {{ gravity_drain.slope | unit("in/ft") }}.
examples:
  - name: at the limit
    given: {service: sewage, gravity_drain: {size: 4 in, slope: 2%}}
    expect: pass
  - name: flat, with no approval
    like: at the limit
    given: {gravity_drain: {slope: 1/8 in/ft}}
    expect: fail
  - name: flat and approved
    like: at the limit
    given: {gravity_drain: {slope: 1%}, local: {flat_drain_approval: M-12}}
    expect: pass
  - name: too small to be flat
    like: at the limit
    given: {gravity_drain: {size: 3 in, slope: 1%}, local: {flat_drain_approval: M-12}}
    expect: fail
  - name: no slope
    like: at the limit
    given: {gravity_drain: {slope: TBD}}
    expect: missing
  - name: rainwater
    like: at the limit
    given: {service: rainwater}
    expect: not-applicable
