item: K9
title: Destination of rainwater and subsoil water
defect: storm-to-sewer
requirement: Rainwater and subsoil water should be kept out of the sewer.
instruction: Keep rainwater and subsoil water out of the sewer, or submit the sewer agency's consent.
applies: stated(service, gravity_drain.destination) and (rainwater in service or subsoil in service)
applies_to: sumps that receive rainwater or subsoil water and whose destination is given
review_if: gravity_drain.destination in [sewer, pressure-sewer, septic-tank, drain-field]
review: >
  This sump receives {{ service }} and discharges to {{ gravity_drain.destination }}. Confirm that the agency in
  charge accepts water other than sewage here.
examples:
  - name: rain goes to the storm drain
    given: {service: rainwater, gravity_drain: {destination: storm-drain}}
    expect: pass
  - name: subsoil water goes to the sewer
    given: {service: subsoil, gravity_drain: {destination: sewer}}
    expect: review
    says: receives subsoil water and discharges to the sewer
  - name: an ejector is outside the rule
    given: {service: sewage, gravity_drain: {destination: sewer}}
    expect: not-applicable
