item: K41
title: An average flow that is half given
severity: advisory
requirement: A load given by its population or average flow should come with all that makes it an inflow.
instruction: Give the average flow, or the population and the flow for each person, and the peaking factor.
if_unstated: ask
applies: stated(inflow.population) or stated(inflow.flow_per_person) or stated(inflow.average_flow)
applies_to: loads given by a population or an average flow
require: given(inflow)
correction: Give the rest of the load.
why_asked: Until then the pumps are not compared with the inflow.
examples:
  - name: all of it is given
    given: {service: sewage, inflow: {population: 400, flow_per_person: 100 gal/day, peaking_factor: 4}}
    expect: pass
  - name: a population alone makes no inflow
    given: {service: sewage, inflow: {population: 400, peaking_factor: 4}}
    expect: {missing: [inflow.flow_per_person]}
  - name: the load is given another way
    given: {service: sewage, inflow: {flow: 30 gpm}}
    expect: not-applicable
