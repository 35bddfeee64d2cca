item: I19
title: Size of the vent
defect: vent-size
requirement: >
  The sump vent must be sized for the pump's flow and its own length, with half as much again for fittings.
instruction: Size the sump vent for the pump's flow and the vent's length.
let:
  longest: lookup(sump-vents, greatest_flow, sump.vent.size)
  # A vent that is too long for 60 gpm is too long for more.
  at_60_gpm: lookup(sump-vents, 60 gpm, sump.vent.size)
  with_fittings: 1.5 * sump.vent.length
  over_table: first_stated(greatest_flow > 60 gpm, no)
  allowed: at_60_gpm if over_table else longest
  recalled: stated(longest) and longest < 500 ft
applies: >
  sewage in service and not macerates and first_stated(sump.vent.provided, yes) and not
  first_stated(any(pump.pneumatic for pump in pumps), no)
applies_to: sewage sumps that have a vent
review_if: >
  over_table and stated(sump.vent.size) and not first_stated(with_fittings > at_60_gpm, no) and at_60_gpm > 0
review: >
  The pumps give up to {{ greatest_flow }}, and the table that was read ends at 60 gpm. {% if recalled %}From memory
  of the rest, a {{ sump.vent.size }} vent may run {{ longest }} with its fittings.{% endif %} Judge the {{
  sump.vent.size }} vent against the code book.
require: >
  at_60_gpm > 500 ft and not over_table and given(greatest_flow) or allowed > 500 ft or (allowed > 0 and with_fittings
  <= allowed)
correction: >
  Size the sump vent for the pump's flow and the vent's length. At {{ greatest_flow }}, a {{ sump.vent.size }} vent {%
  if allowed %}may run no more than {{ allowed }}. With its fittings this one counts as {{ with_fittings }}.{% else
  %}is too small.{% endif %}
examples:
  - name: at the limit
    given: {service: sewage, levels: {bottom: 0 ft, pump_off: 1 ft, pump_on: 2 ft}, discharge: {material: pvc, size: 3
      in, length: 20 ft, elevation: 10 ft, fittings: none, valves: none}, pumps: [{curve: [{flow: 0 gpm, head: 90 ft},
      {flow: 40 gpm, head: 89 ft}, {flow: 40 gpm, head: 0 ft}]}], sump: {vent: {size: 1-1/4 in, length: 48 ft}}}
    expect: pass
  - name: too long
    like: at the limit
    given: {sump: {vent: {length: 49 ft}}}
    expect: fail
  - name: no limit
    like: at the limit
    given: {sump: {vent: {size: 2 in, length: TBD}}}
    expect: pass
  - name: no length
    like: at the limit
    given: {sump: {vent: {length: TBD}}}
    expect: missing
  - name: over 60 gpm
    like: at the limit
    given: {pumps: [{curve: [{flow: 0 gpm, head: 90 ft}, {flow: 61 gpm, head: 89 ft}, {flow: 61 gpm, head: 0 ft}]}],
      sump: {vent: {size: 2 in}}}
    expect: review
  - name: rainwater
    like: at the limit
    given: {service: rainwater}
    expect: not-applicable
