item: R1
title: A building that this code covers
cites: [IRC scope]
scope: filing
requirement: This code is for one- and two-family dwellings and townhouses.
instruction: Design any building that the residential code does not cover to the plumbing code.
review_if: first_stated(project.occupancy == multi-dwelling, no)
review: >
  The building has several dwellings. Confirm that it is a duplex or a townhouse; otherwise the plumbing code applies.
require: project.occupancy == single-dwelling
correction: Design this building to the plumbing code, since the residential code does not cover it.
examples:
  - name: a house
    given: {project: {occupancy: single-dwelling}}
    expect: pass
  - name: several dwellings
    like: a house
    given: {project: {occupancy: multi-dwelling}}
    expect: review
  - name: an office
    like: a house
    given: {project: {occupancy: commercial}}
    expect: fail
  - name: nothing is said
    like: a house
    given: {project: {occupancy: TBD}}
    expect: missing
