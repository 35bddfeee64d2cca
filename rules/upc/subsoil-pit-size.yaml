item: U29
title: Size of the pit
cites: [UPC 1101.6.2]
defect: pit-size
strictness: 15 in
requirement: The pit must be at least 15 in across and 18 in deep.
instruction: Provide a pit at least 15 in across and 18 in deep.
let:
  across: first_stated(pit_width, sump.width, sump.length)
  too_narrow: first_stated(across < 15 in, no) or pit_width < 15 in
  too_shallow: pit_depth < 18 in
applies: subsoil in service
applies_to: sumps that receive subsoil water
require: not (too_narrow or too_shallow)
correction: >
  Provide a pit at least 15 in across and 18 in deep. {% if too_narrow %}It is {{ across | in }} across.{% endif %} {%
  if too_shallow %}It is {{ pit_depth | in }} deep.{% endif %}
examples:
  - name: at both limits
    given: {service: subsoil, sump: {diameter: 15 in, depth: 18 in}}
    expect: pass
  - name: too narrow
    like: at both limits
    given: {sump: {diameter: 14 in}}
    expect: fail
  - name: too shallow
    like: at both limits
    given: {sump: {depth: 17 in}}
    expect: fail
  - name: no size
    like: at both limits
    given: {sump: {diameter: TBD}}
    expect: missing
  - name: sewage
    like: at both limits
    given: {service: sewage}
    expect: not-applicable
