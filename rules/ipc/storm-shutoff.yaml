item: P6
title: Shutoff on a sump pump
cites: [IPC 1113.1.4]
requirement: The code is recalled to ask for a gate valve on a sump pump, except in one- and two-family dwellings.
instruction: Provide a gate valve on the discharge of the sump pump.
applies: >
  first_stated(takes_clear_water and not any(valve.type == gate for valve in discharge.valves), no) and
  first_stated(project.occupancy != single-dwelling, yes)
applies_to: sump pumps with no gate valve, outside a single dwelling
review_if: yes
review: >
  The discharge has no gate valve. The code is recalled to ask for one, except in one- and two-family dwellings.
  Decide whether to call for it.
examples:
  - name: a check valve alone
    given: {service: subsoil, project: {occupancy: commercial}, discharge: {valves: [{type: check}]}}
    expect: review
  - name: a gate valve too
    like: a check valve alone
    given: {discharge: {valves: [{type: check}, {type: gate}]}}
    expect: not-applicable
  - name: a house
    like: a check valve alone
    given: {project: {occupancy: single-dwelling}}
    expect: not-applicable
