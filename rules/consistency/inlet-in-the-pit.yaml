item: K12
title: Inlet and depth within the pit
requirement: The lowest inlet must lie between the sump's bottom and its rim, and a depth must agree with those two.
instruction: Correct the elevations of the inlet, the rim and the bottom, and the depth, so that they agree.
slip: yes
let:
  height: levels.rim - levels.bottom
  other_depth: first_stated(abs(sump.depth - height) > 0.1 ft, no)
  over_rim: levels.lowest_inlet > levels.rim
  under_bottom: levels.lowest_inlet < levels.bottom
applies: stated(over_rim) or stated(under_bottom) or stated(height)
applies_to: sumps with two of these levels to compare
require: not (first_stated(over_rim, no) or first_stated(under_bottom, no) or other_depth)
correction: >
  Correct the levels of the pit.
  {% if over_rim %}The lowest inlet, at {{ levels.lowest_inlet }}, is above the rim at {{ levels.rim }}.{% endif %}
  {% if under_bottom %}The lowest inlet, at {{ levels.lowest_inlet }}, is below the bottom at {{ levels.bottom }}.{% endif %}
  {% if other_depth %}The depth is given as {{ sump.depth }}, but from rim to bottom is {{ height | in }}.{% endif %}
examples:
  - name: the inlet may be at the rim
    given: {levels: {bottom: 100 ft, lowest_inlet: 108 ft, rim: 108 ft}}
    expect: pass
  - name: but not over it
    given: {levels: {lowest_inlet: 130 ft, rim: 108 ft}}
    expect: fail
    says: at 130 ft, is above the rim at 108 ft
  - name: nor under the bottom
    given: {levels: {lowest_inlet: 10.3 ft, bottom: 100 ft}}
    expect: fail
  - name: the depth disagrees
    given: {sump: {depth: 48 in}, levels: {bottom: 100 ft, rim: 103 ft}}
    expect: fail
    says: given as 48 in, but from rim to bottom is 36 in
  - name: an inlet alone has nothing to be compared with
    given: {levels: {lowest_inlet: 103 ft}}
    expect: not-applicable
