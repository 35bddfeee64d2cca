item: U13
title: Material of the sump
cites: [UPC 710.8]
defect: sump-material
requirement: The sump must be watertight, and of concrete, metal or another approved material.
instruction: Provide a watertight sump of concrete or metal, or give the approval of its material.
applies: takes_waste and not macerates
applies_to: sumps that receive sewage or effluent
require: >
  sump.material in [concrete, metal, steel, stainless-steel, cast-iron, aluminum] or (given(sump.material) and
  sump.approval)
correction: Provide a watertight sump of concrete or metal, or give the approval of its material.
examples:
  - name: concrete
    given: {service: sewage, sump: {material: concrete}}
    expect: pass
  - name: approved plastic
    like: concrete
    given: {sump: {material: fiberglass, approval: Sample Listing Agency}}
    expect: pass
  - name: plastic with no approval given
    like: concrete
    given: {sump: {material: fiberglass}}
    expect: missing
  - name: plastic that is not approved
    like: concrete
    given: {sump: {material: fiberglass, approval: none}}
    expect: fail
  - name: rainwater
    like: concrete
    given: {service: rainwater}
    expect: not-applicable
