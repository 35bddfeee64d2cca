item: L4
title: Cover of the sump
cites: [ASME A17.1 2.2.2.6]
defect: plain-cover
requirement: A sump in the pit must be covered, level with the pit floor.
instruction: Cover the sump, level with the floor of the pit.
let:
  # Elevations are given to a hundredth of a foot.
  uneven: first_stated(abs(levels.rim - levels.floor) > 0.02 ft, no)
applies: elevator-pit in service
applies_to: elevator pits
require: sump.cover != none and not uneven
correction: >
  Cover the sump, level with the floor of the pit. {% if uneven %}The rim is at {{ levels.rim }}, and the floor at {{
  levels.floor }}.{% endif %}
note: The cover is held against the floor where both levels are given.
examples:
  - name: a grate at the floor
    given: {service: elevator-pit, sump: {cover: grate}, levels: {rim: 10 ft, floor: 10 ft}}
    expect: pass
  - name: open
    like: a grate at the floor
    given: {sump: {cover: none}}
    expect: fail
  - name: proud of the floor
    like: a grate at the floor
    given: {levels: {rim: 10.5 ft}}
    expect: fail
  - name: nothing is said
    like: a grate at the floor
    given: {sump: {cover: TBD}}
    expect: missing
  - name: sewage
    like: a grate at the floor
    given: {service: sewage}
    expect: not-applicable
