item: D7
title: Connection to the gravity line
cites: [LAPC 94.710.4]
defect: wye
requirement: The discharge must enter the horizontal gravity line from above, through a wye.
instruction: Show the discharge entering the top of the horizontal gravity line through a wye.
require: discharge.connection == top-wye
correction: >
  Bring the discharge into the top of the horizontal gravity line through a wye.
  The plans show {{ discharge.connection }}.
examples:
  - name: a wye from above
    given: {discharge: {connection: top-wye}}
    expect: pass
  - name: a wye from the side
    given: {discharge: {connection: side-wye}}
    expect: fail
    says: The plans show a wye from the side.
  - name: a tee
    given: {discharge: {connection: tee}}
    expect: fail
  - name: a filing that does not say is asked
    given: {}
    expect: {missing: [discharge.connection]}
