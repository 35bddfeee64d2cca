item: U37
title: Two pumps for public use
cites: [UPC 1101.14]
defect: two-pumps
requirement: A building in public use must have two pumps.
instruction: Provide two pumps, each able to run alone.
applies: rainwater in service and public_use
applies_to: rainwater sumps in public use
require: pump_count >= 2
correction: Provide two pumps, each able to run alone. The plans show one.
examples:
  - name: two
    given: {service: rainwater, project: {occupancy: commercial}, pumps: [{count: 2}]}
    expect: pass
  - name: one
    like: two
    given: {pumps: [{count: 1}]}
    expect: fail
  - name: no pump
    like: two
    given: {pumps: TBD}
    expect: missing
  - name: a house
    like: two
    given: {project: {occupancy: single-dwelling}}
    expect: not-applicable
