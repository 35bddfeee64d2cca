item: I8
title: Size of the pit
defect: pit-size
strictness: 18 in
requirement: The pit must be at least 18 in across and 24 in deep, unless a smaller one is approved.
instruction: Provide a pit at least 18 in across and 24 in deep, or the approval of a smaller one.
let:
  across: first_stated(pit_width, sump.width, sump.length)
  too_narrow: first_stated(across < 18 in, no) or pit_width < 18 in
  too_shallow: pit_depth < 24 in
applies: takes_waste and not macerates
applies_to: sumps that receive sewage or effluent
require: not (too_narrow or too_shallow) or small_pit_approved
correction: >
  Provide a pit at least 18 in across and 24 in deep, or the approval of a smaller one. {% if too_narrow %}It is {{
  across | in }} across.{% endif %} {% if too_shallow %}It is {{ pit_depth | in }} deep.{% endif %}
examples:
  - name: at both limits
    given: {service: sewage, sump: {diameter: 18 in, depth: 24 in}}
    expect: pass
  - name: too narrow
    like: at both limits
    given: {sump: {diameter: 17 in}}
    expect: fail
  - name: too shallow
    like: at both limits
    given: {sump: {depth: 23 in}}
    expect: fail
  - name: approved
    like: at both limits
    given: {sump: {diameter: 12 in}, local: {small_pit_approval: M-7}}
    expect: pass
  - name: no size
    like: at both limits
    given: {sump: {diameter: TBD}}
    expect: missing
  - name: rainwater
    like: at both limits
    given: {service: rainwater}
    expect: not-applicable
