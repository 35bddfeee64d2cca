item: U25
title: Material of the discharge pipe
cites: [UPC 701.2]
defect: discharge-material
requirement: Vitrified clay may not be used where a pump pressurizes the line.
instruction: Use a pressure pipe for the discharge, and not vitrified clay.
require: discharge.material != clay
correction: Use a pressure pipe for the discharge, and not vitrified clay.
examples:
  - name: plastic
    given: {discharge: {material: pvc}}
    expect: pass
  - name: clay
    like: plastic
    given: {discharge: {material: clay}}
    expect: fail
  - name: nothing is said
    like: plastic
    given: {discharge: {material: TBD}}
    expect: missing
