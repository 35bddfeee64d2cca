item: N4
title: Airtight cover
cites: [LAPC 94.710.10]
defect: airtight-cover, plain-cover
requirement: The sump must have an airtight cover.
instruction: Provide an airtight cover on the sump, and call it out on the plans.
require: sump.airtight_cover
correction: Provide an airtight cover on the sump and call it out on the plans. The cover shown is not airtight.
note: The list asks this of every sump, whatever it receives.
examples:
  - name: the cover is airtight
    given: {sump: {airtight_cover: yes}}
    expect: pass
  - name: a rainwater sump needs one too
    given: {service: rainwater, sump: {airtight_cover: no}}
    expect: fail
  - name: a filing that does not say is asked
    given: {}
    expect: {missing: [sump.airtight_cover]}
