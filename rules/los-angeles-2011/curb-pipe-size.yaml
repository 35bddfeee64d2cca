item: D4
title: Pipe size under the curb
cites: [Department of Public Works]
requirement: Each round pipe under the curb must have a diameter of 3 in to 4 in.
instruction: Show each round pipe under the curb at no less than 3 in and no more than 4 in.
let:
  smallest: 3 in
  largest: 4 in
  curb_pipe: gravity_drain.curb_outlet.diameter
applies: stated(curb_pipe) or (gravity_drain.destination == street and outlet_is_round)
applies_to: round outlets through the curb
require: smallest <= curb_pipe <= largest
correction: >
  Size each pipe under the curb at no less than {{ smallest }} and no more than {{ largest }}.
  The plans show {{ curb_pipe }}.
examples:
  - name: exactly three inches is allowed
    given: {gravity_drain: {destination: street, curb_outlet: {diameter: 3 in}}}
    expect: pass
  - name: exactly four inches is allowed
    given: {gravity_drain: {destination: street, curb_outlet: {diameter: 4 in}}}
    expect: pass
  - name: 2-1/2 inches is too small
    given: {gravity_drain: {destination: street, curb_outlet: {diameter: 2-1/2 in}}}
    expect: fail
    says: The plans show 2-1/2 in.
  - name: five inches is too large
    given: {gravity_drain: {destination: street, curb_outlet: {diameter: 5 in}}}
    expect: fail
  - name: a discharge to the street is asked for its outlet
    given: {gravity_drain: {destination: street}}
    expect: {missing: [gravity_drain.curb_outlet.diameter]}
  - name: a rectangular outlet is outside the item
    given: {gravity_drain: {destination: street, curb_outlet: {width: 8 in, height: 3 in}}}
    expect: not-applicable
  - name: so is a connection to the sewer
    given: {gravity_drain: {destination: sewer}}
    expect: not-applicable
