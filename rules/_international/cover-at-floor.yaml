item: I10
title: Cover at the floor
requirement: The cover must be no more than 2 in below the floor or grade.
instruction: Set the cover within 2 in of the floor or grade.
let:
  sunk: levels.floor - levels.rim
applies: sewage in service and stated(levels.floor)
applies_to: sewage sumps whose floor level is given
require: sunk <= 2 in
correction: Raise the cover to within 2 in of the floor or grade. It is {{ sunk | in }} below.
examples:
  - name: at the limit
    given: {service: sewage, levels: {floor: 100 in, rim: 98 in}}
    expect: pass
  - name: sunk
    like: at the limit
    given: {levels: {rim: 97 in}}
    expect: fail
  - name: no rim
    like: at the limit
    given: {levels: {rim: TBD}}
    expect: missing
  - name: no floor is given
    like: at the limit
    given: {levels: {floor: TBD}}
    expect: not-applicable
