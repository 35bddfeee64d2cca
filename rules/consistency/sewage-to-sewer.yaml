item: K8
title: Destination of sewage
requirement: Sewage must be discharged to the sewer.
instruction: Connect the discharge of this sump to the sewer.
applies: stated(service, gravity_drain.destination) and sewage in service
applies_to: sumps that receive sewage and whose destination is given
require: gravity_drain.destination == sewer
correction: >
  Connect the discharge to the sewer. This sump receives sewage, and the plans send it to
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
