item: D19
title: Discharge size, subsoil drainage
cites: [LAPC 94.1101.5.3]
defect: discharge-size
strictness: 1-1/2 in
requirement: The discharge pipe of a subsoil sump must be at least 1-1/2 in.
instruction: Show a discharge pipe of at least 1-1/2 in for the subsoil sump.
applies: subsoil in service
applies_to: sumps that receive subsoil water
let:
  minimum: 1-1/2 in
require: discharge.size >= minimum
correction: Increase the discharge pipe to at least {{ minimum }}. The plans show {{ discharge.size }}.
examples:
  - name: exactly 1-1/2 inches is enough
    given: {service: subsoil, discharge: {size: 1-1/2 in}}
    expect: pass
  - name: 1-1/4 inches is not
    given: {service: [rainwater, subsoil], discharge: {size: 1-1/4 in}}
    expect: fail
    says: The plans show 1-1/4 in.
  - name: the size is asked for
    given: {service: subsoil}
    expect: {missing: [discharge.size]}
  - name: rainwater alone is outside the item
    given: {service: rainwater, discharge: {size: 1-1/4 in}}
    expect: not-applicable
