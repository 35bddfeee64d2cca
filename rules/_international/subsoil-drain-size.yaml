item: I23
title: Size of the subsoil drain
defect: subsoil-drain
strictness: 4 in
requirement: A subsoil drain must be at least 4 in.
instruction: Make the subsoil drain that enters the sump at least 4 in.
applies: subsoil in service
applies_to: sumps that receive subsoil water
require: sump.inlet.size >= 4 in
correction: Make the subsoil drain that enters the sump at least 4 in. The plans show {{ sump.inlet.size }}.
examples:
  - name: at the limit
    given: {service: subsoil, sump: {inlet: {size: 4 in}}}
    expect: pass
  - name: smaller
    like: at the limit
    given: {sump: {inlet: {size: 3 in}}}
    expect: fail
  - name: nothing is said
    like: at the limit
    given: {sump: {inlet: {size: TBD}}}
    expect: missing
  - name: sewage
    like: at the limit
    given: {service: sewage}
    expect: not-applicable
