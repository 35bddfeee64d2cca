item: I9
title: Material of the pit
defect: sump-material
requirement: The pit must be of tile, concrete, steel, plastic or another approved material.
instruction: >
  Provide a pit of tile, concrete, steel or plastic, with a solid floor, or give the approval of its material.
applies: takes_waste and not macerates
applies_to: sumps that receive sewage or effluent
require: sump.material not in [wood, masonry, aluminum, other] or (given(sump.material) and sump.approval)
correction: >
  Provide a pit of tile, concrete, steel or plastic, with a solid floor, or give the approval of its material.
examples:
  - name: plastic
    given: {service: sewage, sump: {material: polyethylene}}
    expect: pass
  - name: wood, with no approval given
    like: plastic
    given: {sump: {material: wood}}
    expect: missing
  - name: wood that is not approved
    like: plastic
    given: {sump: {material: wood, approval: none}}
    expect: fail
  - name: rainwater
    like: plastic
    given: {service: rainwater}
    expect: not-applicable
