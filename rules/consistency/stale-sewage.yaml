item: K29
title: Sewage that stands
severity: advisory
requirement: Sewage should not stand in the pit for more than an hour at the design inflow.
instruction: Reduce the volume between the start and stop levels, so that the sewage is pumped out before it goes septic.
let:
  # Designers aim for about half an hour. A pit sized by fixture units has no steady flow to go by.
  longest: 1 h
  fill_time: usable_volume / inflow
applies: >
  first_stated(sewage in service, no) and (stated(inflow.flow) or stated(average_flow)) and stated(fill_time)
applies_to: sewage pits with a design or average flow
require: fill_time <= longest
correction: >
  Consider less depth between pump off and pump on, or a smaller pit. Even at its design inflow of {{ inflow }}, the
  usable {{ usable_volume }} takes {{ fill_time }} to fill, and sewage that stands so long goes septic.
examples:
  # 8 cu ft is 59.84 gal.
  - name: it fills within the hour
    given: {service: sewage, inflow: {flow: 1 gpm}, sump: {length: 2 ft, width: 2 ft}, levels: {pump_off: 1 ft, pump_on: 3 ft}}
    expect: pass
  - name: it takes two
    like: it fills within the hour
    given: {inflow: {flow: 0.5 gpm}}
    expect: fail
    says: goes septic
  - name: a pit sized by fixture units draws no such advice
    like: it fills within the hour
    given: {inflow: {flow: , fixture_units: 1 DFU}}
    expect: not-applicable
