item: U20
title: Vent through the roof
cites: [UPC 710.10]
defect: vent
requirement: A sewage sump must be vented through the roof.
instruction: Vent the sump from its top through the roof, alone or with other vents.
applies: sewage in service and not macerates
applies_to: sewage sumps, other than macerating units
require: sump.vent.through_roof
correction: Vent the sump from its top through the roof, alone or with other vents.
examples:
  - name: it is
    given: {service: sewage, sump: {vent: {through_roof: yes}}}
    expect: pass
  - name: it has no vent
    like: it is
    given: {sump: {vent: none}}
    expect: fail
  - name: nothing is said
    like: it is
    given: {sump: {vent: TBD}}
    expect: missing
  - name: rainwater
    like: it is
    given: {service: rainwater}
    expect: not-applicable
