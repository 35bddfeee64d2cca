item: I13
title: Connection to the gravity line
defect: wye
requirement: The discharge must enter a horizontal drain from above, through a wye.
instruction: Connect the discharge to the top of the horizontal drain through a wye.
applies: takes_waste and ends_in_drain and not into_stack
applies_to: waste that is pumped into a horizontal drain
review_if: first_stated(discharge.connection in [manhole, air-gap, "air-break"], no)
review: The discharge makes no direct connection to a drain. Decide whether to accept its outlet.
require: discharge.connection == top-wye
correction: Connect the discharge to the top of the horizontal drain through a wye.
examples:
  - name: a wye on top
    given: {service: sewage, discharge: {connection: top-wye}}
    expect: pass
  - name: a tee
    like: a wye on top
    given: {discharge: {connection: tee}}
    expect: fail
  - name: a manhole
    like: a wye on top
    given: {discharge: {connection: manhole}}
    expect: review
  - name: nothing is said
    like: a wye on top
    given: {discharge: {connection: TBD}}
    expect: missing
  - name: a stack
    like: a wye on top
    given: {gravity_drain: {kind: stack}}
    expect: not-applicable
