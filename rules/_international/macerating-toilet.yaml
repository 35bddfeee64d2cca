item: I15
title: Macerating toilet
requirement: A macerating toilet must meet ASME A112.3.4/CSA B45.9, and have a discharge of at least 3/4 in.
instruction: >
  Provide a macerating unit listed to ASME A112.3.4/CSA B45.9, with a discharge of at least 3/4 in, and install it as
  its maker directs.
let:
  meets: mentions(local.macerator_listing, ["A112.3.4", "B45.9"]) and discharge.size >= 3/4 in
applies: first_stated(any(pump.macerating for pump in pumps), no)
applies_to: macerating units
review_if: first_stated(meets and closets > 1, no)
review: >
  The exception for a macerating unit is for one water closet, and this one takes {{ closets }}. Decide whether to
  accept it.
require: meets
correction: >
  Provide a macerating unit listed to ASME A112.3.4/CSA B45.9, with a discharge of at least 3/4 in, and install it as
  its maker directs.
examples:
  - name: listed, at the limit
    given: {pumps: [{macerating: yes}], discharge: {size: 3/4 in}, local: {macerator_listing: ASME A112.3.4}}
    expect: pass
  - name: too small
    like: listed, at the limit
    given: {discharge: {size: 1/2 in}}
    expect: fail
  - name: another listing
    like: listed, at the limit
    given: {local: {macerator_listing: Sample Standard 1}}
    expect: fail
  - name: two water closets
    like: listed, at the limit
    given: {inflow: {fixtures: {water_closet: 2}}}
    expect: review
  - name: nothing said
    like: listed, at the limit
    given: {local: TBD}
    expect: missing
  - name: an ordinary pump
    like: listed, at the limit
    given: {pumps: [{count: 1}]}
    expect: not-applicable
