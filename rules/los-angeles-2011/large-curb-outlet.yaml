item: D5
title: Curb outlet for a drain over 4 in
cites: [Department of Public Works]
requirement: >
  A rainwater line over 4 in must pass the curb through a rectangular outlet 3 in to 4 in high, or through several
  pipes, with no less area than the line itself.
instruction: >
  Carry a rainwater line over 4 in through the curb in a rectangular outlet 3 in to 4 in high, or in several pipes,
  with no less area than the line itself.
applies: rainwater in service and gravity_drain.destination == street and gravity_drain.size > 4 in
applies_to: rainwater lines over 4 in that discharge to the street
let:
  lowest: 3 in
  highest: 4 in
  gravity_line_area: pi * gravity_drain.size ^ 2 / 4
  several_pipes: gravity_drain.curb_outlet.count > 1
  right_form: several_pipes if outlet_is_round else lowest <= gravity_drain.curb_outlet.height <= highest
  wrong_form: not right_form
  too_small: outlet_area < gravity_line_area
require: right_form and not too_small
correction: >
  Carry the {{ gravity_drain.size }} gravity line through the curb in a rectangular outlet {{ lowest }} to
  {{ highest }} high, or divide it among several pipes, with at least {{ gravity_line_area | unit("sq in") }} of
  opening in all.
  {% if wrong_form and outlet_is_round %}The plans show a single {{ gravity_drain.curb_outlet.diameter }} pipe.
  {% elif wrong_form %}The outlet shown is {{ gravity_drain.curb_outlet.height }} high.{% endif %}
  {% if too_small %}The opening shown comes to {{ outlet_area | unit("sq in") }}.{% endif %}
note: Areas are worked from nominal sizes. The size of each round pipe is item D4.
examples:
  - name: four 3 in pipes exactly equal a 6 in line
    given:
      service: rainwater
      gravity_drain: {destination: street, size: 6 in, curb_outlet: {count: 4, diameter: 3 in}}
    expect: pass
  - name: three do not
    like: four 3 in pipes exactly equal a 6 in line
    given: {gravity_drain: {curb_outlet: {count: 3}}}
    expect: fail
    says: [at least 28.27 sq in, comes to 21.21 sq in]
  - name: one pipe of full size is not several
    like: four 3 in pipes exactly equal a 6 in line
    given: {gravity_drain: {curb_outlet: {count: 1, diameter: 6 in}}}
    expect: fail
    says: a single 6 in pipe
  - name: a rectangle exactly three inches high
    given:
      service: rainwater
      gravity_drain: {destination: street, size: 6 in, curb_outlet: {width: 10 in, height: 3 in}}
    expect: pass
  - name: a rectangle exactly four inches high
    like: a rectangle exactly three inches high
    given: {gravity_drain: {curb_outlet: {height: 4 in}}}
    expect: pass
  - name: five inches is too high
    like: a rectangle exactly three inches high
    given: {gravity_drain: {curb_outlet: {height: 5 in}}}
    expect: fail
    says: is 5 in high
  - name: two inches is too low, however wide
    like: a rectangle exactly three inches high
    given: {gravity_drain: {curb_outlet: {width: 24 in, height: 2 in}}}
    expect: fail
  - name: the width is asked for
    like: a rectangle exactly three inches high
    given: {gravity_drain: {curb_outlet: {width: ""}}}
    expect: {missing: [gravity_drain.curb_outlet.width]}
  - name: a line of exactly four inches is outside the item
    given: {service: rainwater, gravity_drain: {destination: street, size: 4 in}}
    expect: not-applicable
