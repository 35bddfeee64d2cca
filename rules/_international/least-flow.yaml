item: I17
title: Least flow for the pipe
defect: least-flow
strictness: least
requirement: A sewage pump must deliver 21 gpm in a 2 in pipe, 30 gpm in 2-1/2 in and 46 gpm in 3 in.
instruction: Select pumps that deliver the least flow for the size of their discharge pipe.
let:
  least: lookup(least-flows, discharge.size)
  too_weak: >
    [pump for pump in pumps if pump.operating_flow < least]
  meets: all(pump.operating_flow >= least for pump in pumps)
applies: sewage in service and not (grinds or macerates) and (takes_toilets or discharge.size >= 2 in)
applies_to: sewage pumps other than grinders, with a water closet or a pipe of the table's sizes
review_if: >
  first_stated(discharge.size < 2 in, no) or first_stated(discharge.size > 3 in and meets and discharge_velocity < 2
  ft/s, no)
review: >
  The table lists no {{ discharge.size }} pipe. Its flows are about 2 ft/s, in pipe of 2 in or more. Decide whether
  this line will carry the solids.
require: meets
correction: >
  Select pumps that each deliver at least {{ least }} in this {{ discharge.size }} pipe. {% for pump in too_weak %}{{
  pump | the | capitalize }} {% if pump.operating_flow %}delivers {{ pump.operating_flow }}.{% else %}cannot lift the
  water to the top of the line.{% endif %} {% endfor %}
examples:
  - name: at the limit
    given: {service: sewage, inflow: {fixtures: {water_closet: 1}}, levels: {bottom: 0 ft, pump_off: 1 ft, pump_on: 2
      ft}, discharge: {material: pvc, size: 3 in, length: 20 ft, elevation: 10 ft, fittings: none, valves: none},
      pumps: [{curve: [{flow: 0 gpm, head: 90 ft}, {flow: 46 gpm, head: 89 ft}, {flow: 46 gpm, head: 0 ft}]}]}
    expect: pass
  - name: under it
    like: at the limit
    given: {pumps: [{curve: [{flow: 0 gpm, head: 90 ft}, {flow: 45 gpm, head: 89 ft}, {flow: 45 gpm, head: 0 ft}]}]}
    expect: fail
  - name: 2 in at its limit
    like: at the limit
    given: {pumps: [{curve: [{flow: 0 gpm, head: 90 ft}, {flow: 21 gpm, head: 89 ft}, {flow: 21 gpm, head: 0 ft}]}],
      discharge: {size: 2 in}}
    expect: pass
  - name: a size over the table
    like: at the limit
    given: {discharge: {size: 4 in}}
    expect: review
  - name: a size under it
    like: at the limit
    given: {discharge: {size: 1-1/2 in}}
    expect: review
  - name: no pump
    like: at the limit
    given: {pumps: TBD}
    expect: missing
  - name: a grinder
    like: at the limit
    given: {pumps: [{grinder: yes, curve: [{flow: 0 gpm, head: 90 ft}, {flow: 10 gpm, head: 89 ft}, {flow: 10 gpm,
      head: 0 ft}]}]}
    expect: not-applicable
