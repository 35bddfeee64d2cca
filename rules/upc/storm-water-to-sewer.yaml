item: U26
title: Storm water kept out of the sewer
cites: [UPC 1101.3]
defect: storm-to-sewer
requirement: Rainwater and subsoil water may not enter a sanitary sewer.
instruction: Discharge this sump to a storm drain or another lawful place, and not to the sanitary sewer.
applies: takes_clear_water
applies_to: sumps that receive rainwater or subsoil water
require: gravity_drain.destination not in [sewer, pressure-sewer, septic-tank, drain-field]
correction: Discharge this sump to a storm drain or another lawful place, and not to the sanitary sewer.
examples:
  - name: a storm drain
    given: {service: rainwater, gravity_drain: {destination: storm-drain}}
    expect: pass
  - name: a combined sewer
    like: a storm drain
    given: {gravity_drain: {destination: combined-sewer}}
    expect: pass
  - name: the sewer
    like: a storm drain
    given: {gravity_drain: {destination: sewer}}
    expect: fail
  - name: nothing is said
    like: a storm drain
    given: {gravity_drain: {destination: TBD}}
    expect: missing
  - name: sewage
    like: a storm drain
    given: {service: sewage}
    expect: not-applicable
