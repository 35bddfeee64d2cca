item: I18
title: Outlet of a grinder
requirement: A grinder that serves a water closet must have an outlet of at least 1-1/4 in.
instruction: Select a grinder with an outlet, and a discharge pipe, of at least 1-1/4 in.
applies: first_stated(any(pump.grinder for pump in pumps), no) and takes_toilets
applies_to: grinders that serve a water closet
require: all(pump.outlet_size >= 1-1/4 in for pump in pumps) and discharge.size >= 1-1/4 in
correction: Select a grinder with an outlet, and a discharge pipe, of at least 1-1/4 in.
examples:
  - name: at the limit
    given: {service: sewage, inflow: {fixtures: {water_closet: 1}}, pumps: [{grinder: yes, outlet_size: 1-1/4 in}],
      discharge: {size: 1-1/4 in}}
    expect: pass
  - name: under it
    like: at the limit
    given: {pumps: [{grinder: yes, outlet_size: 1 in}]}
    expect: fail
  - name: nothing is said
    like: at the limit
    given: {pumps: [{grinder: yes}]}
    expect: missing
  - name: an ordinary pump
    like: at the limit
    given: {pumps: [{count: 1}]}
    expect: not-applicable
