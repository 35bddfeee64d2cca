item: N3
title: Piping materials
cites: [LAPC 94.701.0]
requirement: The plans must name the material of the inlet, discharge and gravity piping.
instruction: Name the material of the inlet, discharge and gravity piping on the plans.
require: given(sump.inlet.material, discharge.material, gravity_drain.material)
correction: Name the material of the inlet, discharge and gravity piping on the plans.
examples:
  - name: all three are named
    given: {sump: {inlet: {material: abs}}, discharge: {material: pvc}, gravity_drain: {material: cast-iron}}
    expect: pass
  - name: only those left out are asked for
    given: {discharge: {material: pvc}}
    expect: {missing: [sump.inlet.material, gravity_drain.material]}
