item: G11
title: Size of the sewage vent
cites: [UPC 710.10, UPC Table 703.2]
defect: vent-size
requirement: A sewage sump's vent is at least 1-1/2 in, and large enough for the fixture units that drain to the sump.
instruction: Give the sump a vent of at least 1-1/2 in, sized for the fixture units that drain to it.
let:
  minimum: 1-1/2 in
  under_minimum: sump.vent.size < minimum
  vent_capacity: lookup(vents, sump.vent.size)
applies: sewage in service
applies_to: a sump that takes sewage
require: not under_minimum and fixture_units <= vent_capacity
correction: >
  {% if under_minimum %}{% if sump.vent.size %}Enlarge the sump's vent to{% else %}Give the sump a vent of{% endif %}
  at least {{ minimum }}{% if fixture_units %}, and size it for the
  {{ fixture_units }} that the sump takes{% endif %}. The filing shows {{ sump.vent.size }}.
  {% else %}Enlarge the sump's vent to serve the {{ fixture_units }} that the sump takes. The {{ sump.vent.size }} vent
  shown serves {{ vent_capacity }}.{% endif %}
note: The code's table also limits a vent's length, which is not checked here.
examples:
  - name: no vent at all fails
    given: {service: sewage, sump: {vent: none}}
    expect: fail
    says: Give the sump a vent of at least 1-1/2 in
  - name: exactly 1-1/2 in serves exactly 8 fixture units
    given: {service: sewage, inflow: {fixture_units: 8 DFU}, sump: {vent: {size: 1-1/2 in}}}
    expect: pass
  - name: it does not serve 9
    like: exactly 1-1/2 in serves exactly 8 fixture units
    given: {inflow: {fixture_units: 9 DFU}}
    expect: fail
    says: [serve the 9 DFU, serves 8 DFU]
  - name: 1-1/4 in fails whatever the load
    given: {service: sewage, sump: {vent: {size: 1-1/4 in}}}
    expect: fail
    says: to at least 1-1/2 in. The filing shows 1-1/4 in
  - name: a vent past the table goes to the checker
    like: exactly 1-1/2 in serves exactly 8 fixture units
    given: {sump: {vent: {size: 10 in}}}
    expect: review
  - name: the vent is asked for
    like: exactly 1-1/2 in serves exactly 8 fixture units
    given: {sump: {vent: {size: }}}
    expect: {missing: [sump.vent.size]}
  - name: a subsoil sump is not covered
    given: {service: subsoil}
    expect: not-applicable
