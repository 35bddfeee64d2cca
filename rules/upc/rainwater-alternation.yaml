item: U38
title: Pumps that take turns
cites: [UPC 1101.14]
defect: alternation
requirement: In public use, the two pumps must take turns, and each must run alone if the other fails.
instruction: Arrange the pumps to alternate, and each to run alone on overload or failure of the other.
applies: rainwater in service and public_use
applies_to: rainwater sumps in public use
require: controls.alternating
correction: Arrange the pumps to alternate, and each to run alone on overload or failure of the other.
examples:
  - name: they alternate
    given: {service: rainwater, project: {occupancy: public}, controls: {alternating: yes}}
    expect: pass
  - name: they do not
    like: they alternate
    given: {controls: {alternating: no}}
    expect: fail
  - name: nothing is said
    like: they alternate
    given: {controls: {alternating: TBD}}
    expect: missing
  - name: a house
    like: they alternate
    given: {project: {occupancy: single-dwelling}}
    expect: not-applicable
