item: I29
title: Discharge against the pump outlet
defect: discharge-size
strictness: outlet
requirement: The discharge of a sump pump must be no smaller than the pump's outlet.
instruction: Make the discharge pipe at least the size of the pump's outlet.
let:
  outlet: max(pump.outlet_size for pump in pumps)
applies: takes_clear_water or elevator-pit in service
applies_to: sumps that receive rainwater, subsoil water or an elevator pit's drainage
require: discharge.size >= outlet
correction: >
  Make the discharge pipe at least the size of the pump's outlet. The outlet is {{ outlet }}, and the pipe {{
  discharge.size }}.
examples:
  - name: the same size
    given: {service: subsoil, pumps: [{outlet_size: 2 in}], discharge: {size: 2 in}}
    expect: pass
  - name: smaller
    like: the same size
    given: {discharge: {size: 1-1/2 in}}
    expect: fail
  - name: no outlet
    like: the same size
    given: {pumps: [{count: 1}]}
    expect: missing
  - name: sewage
    like: the same size
    given: {service: sewage}
    expect: not-applicable
