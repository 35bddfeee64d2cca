item: U19
title: Sealed cover
cites: [UPC 710.10]
defect: airtight-cover
requirement: A sewage sump must have a gastight cover that can be opened for service.
instruction: Provide a gastight cover, with a bolted and gasketed opening for service.
applies: sewage in service
applies_to: sumps that receive sewage
require: sump.airtight_cover
correction: Provide a gastight cover, with a bolted and gasketed opening for service.
examples:
  - name: sealed
    given: {service: sewage, sump: {airtight_cover: yes}}
    expect: pass
  - name: not sealed
    like: sealed
    given: {sump: {airtight_cover: no}}
    expect: fail
  - name: nothing is said
    like: sealed
    given: {sump: {airtight_cover: TBD}}
    expect: missing
  - name: rainwater
    like: sealed
    given: {service: rainwater}
    expect: not-applicable
