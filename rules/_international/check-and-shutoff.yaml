item: I4
title: Check valve and shutoff
defect: check-valve, shutoff
requirement: The discharge must have an accessible check valve and an accessible full-way shutoff.
instruction: Provide a check valve and a full-way gate or ball valve on the discharge, both accessible.
let:
  has_check: any(valve.type == check for valve in discharge.valves)
  full_bore: >
    [valve for valve in discharge.valves if valve.type in [gate, ball, plug, butterfly] and
    first_stated(valve.full_way, yes)]
  has_shutoff: any(yes for valve in full_bore)
  unusual: not any(valve.type in [gate, ball] for valve in full_bore)
  out_of_reach: >
    [valve for valve in discharge.valves if valve.type != air-release and not valve.accessible]
  in_place: has_check and has_shutoff and not any(yes for valve in out_of_reach)
applies: takes_waste
applies_to: sumps that receive sewage or effluent
review_if: in_place and unusual
review: >
  The shutoff is neither a gate valve nor a ball valve. Decide whether it opens to the full bore and will pass solids.
require: in_place
correction: >
  Provide a check valve and a full-way gate or ball valve on the discharge, both accessible. {% if not has_check %}The
  plans show no check valve.{% endif %} {% if not has_shutoff %}The plans show no full-way shutoff.{% endif %} {% if
  out_of_reach %}There is no access to {{ out_of_reach | the }}.{% endif %}
note: A gate or ball valve is taken as full-way unless the filing says otherwise.
examples:
  - name: a ball valve serves
    given: {service: sewage, discharge: {valves: [{type: check, accessible: yes}, {type: ball, accessible: yes}]}}
    expect: pass
  - name: no shutoff
    like: a ball valve serves
    given: {discharge: {valves: [{type: check, accessible: yes}]}}
    expect: fail
  - name: a reduced port
    like: a ball valve serves
    given: {discharge: {valves: [{type: check, accessible: yes}, {type: ball, accessible: yes, full_way: no}]}}
    expect: fail
  - name: out of reach
    like: a ball valve serves
    given: {discharge: {valves: [{type: check, accessible: no}, {type: gate, accessible: yes}]}}
    expect: fail
  - name: a plug valve
    like: a ball valve serves
    given: {discharge: {valves: [{type: check, accessible: yes}, {type: plug, accessible: yes}]}}
    expect: review
  - name: none listed
    like: a ball valve serves
    given: {discharge: {valves: TBD}}
    expect: missing
  - name: rainwater
    like: a ball valve serves
    given: {service: rainwater}
    expect: not-applicable
