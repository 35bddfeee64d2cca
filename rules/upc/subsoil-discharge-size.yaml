item: U33
title: Size of a subsoil discharge
cites: [UPC 1101.6.2]
defect: discharge-size
strictness: 1-1/2 in
requirement: The discharge of a subsoil sump must be at least 1-1/2 in.
instruction: Make the discharge pipe at least 1-1/2 in.
applies: subsoil in service
applies_to: sumps that receive subsoil water
require: discharge.size >= 1-1/2 in
correction: Make the discharge pipe at least 1-1/2 in. The plans show {{ discharge.size }}.
examples:
  - name: at the limit
    given: {service: subsoil, discharge: {size: 1-1/2 in}}
    expect: pass
  - name: under it
    like: at the limit
    given: {discharge: {size: 1-1/4 in}}
    expect: fail
  - name: no size
    like: at the limit
    given: {discharge: {size: TBD}}
    expect: missing
  - name: sewage
    like: at the limit
    given: {service: sewage}
    expect: not-applicable
