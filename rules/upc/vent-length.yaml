item: U22
title: Length of the vent
cites: [UPC Table 703.2, UPC 904.1]
requirement: >
  The vent must keep within the table's length, with at most a third of that horizontal, unless it is one size larger.
instruction: Size the sump vent for its length.
let:
  longest: lookup(vent-lengths, sump.vent.size)
  most_flat: longest / 3
  too_long: sump.vent.length > longest
  too_flat: sump.vent.length > most_flat and local.horizontal_vent_length > most_flat
applies: >
  sewage in service and not macerates and first_stated(sump.vent.provided, yes) and first_stated(fixture_units <=
  lookup(vents, sump.vent.size), no)
applies_to: sump vents that are known to be large enough
require: fixture_units <= lookup(long-vents, sump.vent.size) or not (too_long or too_flat)
correction: >
  Shorten the sump vent, or make it one size larger throughout. A {{ sump.vent.size }} vent may run {{ longest }},
  with {{ most_flat }} of that horizontal. This one runs {{ sump.vent.length }}{% if too_flat %}, with {{
  local.horizontal_vent_length }} horizontal{% endif %}.
examples:
  - name: at both limits
    given: {service: sewage, inflow: {fixture_units: 24 DFU}, sump: {vent: {size: 2 in, length: 120 ft}}, local:
      {horizontal_vent_length: 40 ft}}
    expect: pass
  - name: too long
    like: at both limits
    given: {sump: {vent: {length: 121 ft}}}
    expect: fail
  - name: too much of it flat
    like: at both limits
    given: {local: {horizontal_vent_length: 41 ft}}
    expect: fail
  - name: one size larger
    like: at both limits
    given: {sump: {vent: {size: 3 in, length: 900 ft}}}
    expect: pass
  - name: no length
    like: at both limits
    given: {sump: {vent: {length: TBD}}}
    expect: missing
  - name: too small anyway
    like: at both limits
    given: {sump: {vent: {size: 1-1/2 in}}}
    expect: not-applicable
