item: N10
title: Size of a rainwater pit
cites: [LAPC 94.1101.5.3]
defect: pit-size
strictness: minimum_width
requirement: A rainwater pit must be at least 15 in across and 18 in deep.
instruction: Dimension the pit on the plans, at least 15 in across and 18 in deep.
applies: rainwater in service
applies_to: sumps that receive rainwater
let:
  minimum_width: 15 in
  minimum_depth: 18 in
  # One side of a rectangle can be too short before the other is known.
  across: first_stated(pit_width, sump.width, sump.length)
  too_narrow: first_stated(across < minimum_width, no) or pit_width < minimum_width
  too_shallow: pit_depth < minimum_depth
require: not too_narrow and not too_shallow
correction: >
  Enlarge the pit to at least {{ minimum_width }} across and {{ minimum_depth }} deep.
  {% if too_narrow %}It is {{ across | in }} across{% if sump.width and sump.length %} its short side{% endif %}.{% endif %}
  {% if too_shallow %}From rim to bottom it is {{ pit_depth | in }} deep.{% endif %}
examples:
  - name: exactly 15 by 18 inches is enough
    given: {service: rainwater, sump: {diameter: 15 in}, levels: {rim: 100 ft, bottom: 98.5 ft}}
    expect: pass
  - name: 14 inches across is too narrow
    like: exactly 15 by 18 inches is enough
    given: {sump: {diameter: 14 in}}
    expect: fail
    says: It is 14 in across.
  - name: a rectangle is judged by its short side
    like: exactly 15 by 18 inches is enough
    given: {sump: {diameter: "", length: 12 in, width: 36 in}}
    expect: fail
    says: 12 in across its short side
  - name: one short side is enough to fail
    like: a rectangle is judged by its short side
    given: {sump: {width: ""}}
    expect: fail
    says: It is 12 in across.
  - name: one long side is not enough to pass
    like: a rectangle is judged by its short side
    given: {sump: {length: ""}}
    expect: {missing: [sump.length]}
  - name: 17 inches is too shallow, whatever the width
    given: {service: rainwater, levels: {rim: 100 ft, bottom: 98'-7"}}
    expect: fail
    says: 17 in deep
  - name: the rim is asked for
    like: exactly 15 by 18 inches is enough
    given: {levels: {rim: ""}}
    expect: {missing: [levels.rim]}
  - name: rain is rain whatever the sump is called
    given: {service: subsoil, inflow: {areas: [{area: 1500 sq ft}]}, sump: {diameter: 12 in, depth: 2 ft}}
    expect: fail
  - name: a subsoil sump is outside the item
    given: {service: subsoil, sump: {diameter: 12 in}}
    expect: not-applicable
