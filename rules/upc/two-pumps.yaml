item: U15
title: Two pumps for public use
cites: [UPC 710.9]
defect: two-pumps
requirement: A building in public use must have two pumps.
instruction: Provide two pumps, each able to run alone.
applies: takes_waste and project.occupancy != single-dwelling
applies_to: sewage and effluent sumps in public use, and in apartment houses
review_if: project.occupancy == multi-dwelling and pump_count < 2
review: >
  An apartment house is private use, but IAPMO's commentary gives it two pumps. The plans show one. Decide whether to
  call for a second.
require: pump_count >= 2
correction: Provide two pumps, each able to run alone. The plans show one.
examples:
  - name: two
    given: {service: sewage, project: {occupancy: commercial}, pumps: [{count: 2}]}
    expect: pass
  - name: one
    like: two
    given: {pumps: [{count: 1}]}
    expect: fail
  - name: one in an apartment house
    like: two
    given: {project: {occupancy: multi-dwelling}, pumps: [{count: 1}]}
    expect: review
  - name: no pump
    like: two
    given: {pumps: TBD}
    expect: missing
  - name: a house
    like: two
    given: {project: {occupancy: single-dwelling}}
    expect: not-applicable
