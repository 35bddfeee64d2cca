item: K23
title: The whole hydrograph
requirement: A hydrograph must run past its peak, until the pumps take out more than comes in.
instruction: Provide the inflow hydrograph of the whole storm.
if_unstated: ask
applies: stated(inflow.hydrograph)
applies_to: filings that give a hydrograph
require: hydrograph_is_whole
correction: Provide the inflow hydrograph of the whole storm.
examples:
  - name: it rises and falls
    given: {inflow: {hydrograph: [{time: 0 min, flow: 0 cfs}, {time: 5 min, flow: 9 cfs}, {time: 20 min, flow: 0 cfs}]}}
    expect: pass
  - name: it stops while still rising
    given: {inflow: {hydrograph: [{time: 0 min, flow: 0 cfs}, {time: 5 min, flow: 60 cfs}]}}
    expect: {missing: [inflow.hydrograph]}
    says: Provide the rest of the inflow hydrograph. It stops at 5 min, with 60 cfs
  - name: there is none
    given: {inflow: {flow: 20 gpm}}
    expect: not-applicable
