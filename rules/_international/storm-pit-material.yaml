item: I30
title: Material of the pit
defect: sump-material
requirement: The pit must be of tile, concrete, steel, plastic or another approved material.
instruction: >
  Provide a pit of tile, concrete, steel or plastic, with a solid floor, or give the approval of its material.
applies: takes_clear_water or elevator-pit in service
applies_to: sumps that receive rainwater, subsoil water or an elevator pit's drainage
require: sump.material not in [wood, masonry, aluminum, other] or (given(sump.material) and sump.approval)
correction: >
  Provide a pit of tile, concrete, steel or plastic, with a solid floor, or give the approval of its material.
examples:
  - name: plastic
    given: {service: subsoil, sump: {material: polyethylene}}
    expect: pass
  - name: wood, with no approval given
    like: plastic
    given: {sump: {material: wood}}
    expect: missing
  - name: wood that is not approved
    like: plastic
    given: {sump: {material: wood, approval: none}}
    expect: fail
  - name: sewage
    like: plastic
    given: {service: sewage}
    expect: not-applicable
