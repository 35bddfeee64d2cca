item: U34
title: Union on a subsoil discharge
cites: [UPC 1101.6.2]
requirement: The discharge of a subsoil sump must have a union or another quick disconnect.
instruction: Provide a union or another quick disconnect, so that the pump can be taken out.
applies: subsoil in service
applies_to: sumps that receive subsoil water
require: discharge.union
correction: Provide a union or another quick disconnect, so that the pump can be taken out.
examples:
  - name: it has one
    given: {service: subsoil, discharge: {union: yes}}
    expect: pass
  - name: it has none
    like: it has one
    given: {discharge: {union: no}}
    expect: fail
  - name: nothing is said
    like: it has one
    given: {discharge: {union: TBD}}
    expect: missing
  - name: sewage
    like: it has one
    given: {service: sewage}
    expect: not-applicable
