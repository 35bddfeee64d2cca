item: I11
title: Material of the discharge pipe
defect: discharge-material
requirement: >
  The discharge must be of copper, copper alloy, CPVC, ductile iron, polyethylene or PVC, rated for the pressure.
instruction: Use a pressure-rated discharge pipe of copper, copper alloy, CPVC, ductile iron, polyethylene or PVC.
applies: takes_waste
applies_to: sumps that receive sewage or effluent
review_if: first_stated(discharge.material in [plastic, pex, cement-lined, copper-dwv, pvc-sdr35, other], no)
review: The discharge is {{ discharge.material }}. Decide whether that is a listed material, rated for the pressure.
require: >
  discharge.material not in [abs, cast-iron, black-iron, steel, galvanized-steel, stainless-steel, concrete, clay]
correction: >
  Use a pressure-rated discharge pipe of copper, copper alloy, CPVC, ductile iron, polyethylene or PVC. The plans show
  {{ discharge.material }}.
examples:
  - name: PVC
    given: {service: sewage, discharge: {material: pvc}}
    expect: pass
  - name: ABS
    like: PVC
    given: {discharge: {material: abs}}
    expect: fail
  - name: some plastic
    like: PVC
    given: {discharge: {material: plastic}}
    expect: review
  - name: nothing is said
    like: PVC
    given: {discharge: {material: TBD}}
    expect: missing
  - name: rainwater
    like: PVC
    given: {service: rainwater}
    expect: not-applicable
