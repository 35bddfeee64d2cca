item: D3
title: Gravity flow before the street
cites: [Department of Public Works]
requirement: A pressure line bound for the street must join a gravity pipe inside the property.
instruction: End the pressure line at a gravity pipe inside the property, so that water reaches the street by gravity.
applies: gravity_drain.destination == street
applies_to: systems that discharge to the street
require: gravity_drain.joins_within_property
correction: >
  End the pressure line at a gravity pipe inside the property, so that water reaches the street by gravity.
  As shown, the line is still under pressure where it leaves the property.
examples:
  - name: the line breaks to gravity on site
    given: {gravity_drain: {destination: street, joins_within_property: yes}}
    expect: pass
  - name: it is pumped straight to the curb
    given: {gravity_drain: {destination: street, joins_within_property: no}}
    expect: fail
  - name: a filing that does not say is asked
    given: {gravity_drain: {destination: street}}
    expect: {missing: [gravity_drain.joins_within_property]}
  - name: a storm drain connection is outside the item
    given: {gravity_drain: {destination: storm-drain}}
    expect: not-applicable
