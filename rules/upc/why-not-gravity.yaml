item: U1
title: Why not gravity?
cites: [UPC 709.1, UPC 710.2]
requirement: Only what cannot drain by gravity may be pumped.
instruction: Drain by gravity every fixture that can, and show why the rest cannot.
let:
  fall: levels.floor - levels.sewer_crown
  fall_needed: first_stated(gravity_drain.distance_to_sewer, 0 ft) * 2%
  could_drain: first_stated(fall > fall_needed, no)
applies: takes_waste
applies_to: sumps that receive sewage or effluent
review_if: could_drain and stated(reason_for_pumping)
review: >
  The floor is {{ fall }} above the crown of the sewer, so it may drain by gravity. The reason given for pumping is
  “{{ reason_for_pumping }}”. Decide whether to accept it.
require: given(reason_for_pumping) if could_drain or not stated(fall) else yes
correction: Drain by gravity every fixture that can, and show why the rest cannot.
why_asked: >
  {% if could_drain %}The floor is {{ fall }} above the crown of the sewer, so it seems able to drain by gravity.{%
  else %}The elevations of the floor and of the crown of the sewer will serve in its place.{% endif %}
note: The fall needed is 2% of the distance to the sewer, where that is given.
examples:
  - name: the floor is under the sewer
    given: {service: sewage, levels: {floor: 90 ft, sewer_crown: 95 ft}}
    expect: pass
  - name: it is at the crown
    like: the floor is under the sewer
    given: {levels: {floor: 95 ft}}
    expect: pass
  - name: the fall is used up on the way
    like: the floor is under the sewer
    given: {levels: {floor: 97 ft}, gravity_drain: {distance_to_sewer: 100 ft}}
    expect: pass
  - name: there seems to be fall enough
    like: the floor is under the sewer
    given: {levels: {floor: 105 ft}}
    expect: missing
  - name: and a reason is given
    like: the floor is under the sewer
    given: {levels: {floor: 105 ft}, reason_for_pumping: A footing is in the way}
    expect: review
  - name: no levels and no reason
    like: the floor is under the sewer
    given: {levels: {floor: TBD}}
    expect: missing
  - name: a reason alone
    like: the floor is under the sewer
    given: {levels: {floor: TBD}, reason_for_pumping: The basement is under the sewer}
    expect: pass
  - name: rainwater
    like: the floor is under the sewer
    given: {service: rainwater}
    expect: not-applicable
  - name: none is no reason
    like: the floor is under the sewer
    given: {levels: {floor: TBD}, reason_for_pumping: none}
    expect: missing
