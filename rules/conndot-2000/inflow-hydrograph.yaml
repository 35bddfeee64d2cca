item: H2
title: Inflow hydrograph
cites: [ConnDOT 12.6.2 step 1]
requirement: The design inflow is given as a hydrograph, or as a storm from which one can be worked out.
instruction: Provide the inflow hydrograph of the whole design storm.
require: hydrograph_peak > 0
correction: Provide the design storm's inflow hydrograph. The one filed carries no flow.
note: The manual's chapter 6 sets the design storm and the method. Neither is checked here.
examples:
  - name: a hydrograph passes
    given: {inflow: {hydrograph: [{time: 0 min, flow: 0 cfs}, {time: 20 min, flow: 9 cfs}, {time: 60 min, flow: 0 cfs}]}}
    expect: pass
  - name: a 24-hour storm on a catchment gives one
    given:
      service: rainwater
      inflow:
        areas: [{area: 2 ac, curve_number: 98}]
        storm: {method: sbuh, distribution: III, time_of_concentration: 10 min, depths: {50 yr: 6 in}}
    expect: pass
  - name: a hydrograph of no flow fails
    given: {inflow: {hydrograph: [{time: 0 min, flow: 0 cfs}, {time: 60 min, flow: 0 cfs}]}}
    expect: fail
  - name: a peak flow is not a hydrograph
    given: {service: rainwater, inflow: {flow: 9 cfs}}
    expect: {missing: [inflow.hydrograph]}
