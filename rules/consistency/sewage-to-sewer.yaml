item: K8
title: Destination of sewage
defect: sewage-destination
requirement: Sewage must be discharged to the sewer or a septic tank, and effluent to those or a drain field.
instruction: Connect the discharge of this sump to the sewer.
applies: stated(service, gravity_drain.destination) and (sewage in service or effluent in service)
applies_to: sumps that receive sewage or effluent and whose destination is given
require: >
  gravity_drain.destination in [sewer, pressure-sewer, combined-sewer, septic-tank]
  or (gravity_drain.destination == drain-field and sewage not in service)
correction: >
  Connect the discharge to the sewer. This sump receives {{ service }}, and the plans send it to
  {{ gravity_drain.destination }}.
examples:
  - name: sewage goes to the sewer
    given: {service: sewage, gravity_drain: {destination: sewer}}
    expect: pass
  - name: mixing it with rain does not let it go to the street
    given: {service: [sewage, rainwater], gravity_drain: {destination: street}}
    expect: fail
    says: send it to the street.
  - name: a destination that is left out is not asked for
    given: {service: sewage}
    expect: not-applicable
  - name: effluent may go to a drain field
    given: {service: effluent, gravity_drain: {destination: drain-field}}
    expect: pass
  - name: raw sewage may not
    given: {service: sewage, gravity_drain: {destination: drain-field}}
    expect: fail
