item: U30
title: Cover and access
cites: [UPC 1101.6.2]
defect: plain-cover
requirement: The pit must be accessible, and have a fitted cover.
instruction: Provide an accessible pit with a fitted cover.
let:
  covered: sump.cover in [solid, airtight]
applies: subsoil in service
applies_to: sumps that receive subsoil water
require: covered and sump.accessible
correction: >
  Provide an accessible pit with a fitted cover. {% if not covered %}The plans show no such cover.{% endif %} {% if
  not sump.accessible %}The pit is not accessible.{% endif %}
examples:
  - name: a plain lid
    given: {service: subsoil, sump: {cover: solid, accessible: yes}}
    expect: pass
  - name: open
    like: a plain lid
    given: {sump: {cover: none}}
    expect: fail
  - name: out of reach
    like: a plain lid
    given: {sump: {accessible: no}}
    expect: fail
  - name: nothing is said
    like: a plain lid
    given: {sump: {cover: TBD}}
    expect: missing
  - name: sewage
    like: a plain lid
    given: {service: sewage}
    expect: not-applicable
