item: K30
title: Valves narrower than their pipe
defect: discharge-size
requirement: A valve must pass the solids that the pump and the pipe do, and should be near the size of its pipe.
instruction: Show valves of the same size as the discharge pipe.
let:
  sized: >
    [valve for valve in discharge.valves
    if stated(valve.size, valve.pipe_size) and first_stated(valve.type != air-release, yes)]
  ball: first_stated(max(pump.solids for pump in pumps if stated(pump.solids)), 0 in)
  blocking: "[valve for valve in sized if valve.size < valve.pipe_size and valve.size < ball]"
  # A valve is seldom more than two sizes from its pipe.
  unlikely: "[valve for valve in sized if valve.size < 0.5 * valve.pipe_size or valve.size > 2 * valve.pipe_size]"
applies: first_stated(any(stated(valve.size, valve.pipe_size) for valve in discharge.valves), no)
applies_to: valves whose size and pipe are both given
review_if: first_stated(count(unlikely) > 0 and count(blocking) == 0, no)
review: >
  {% for valve in unlikely %}{{ valve | the | capitalize }} is {{ valve.size }}, on a {{ valve.pipe_size }} pipe. {% endfor %}
  Confirm the sizes.
require: not first_stated(any(yes for valve in blocking), no)
correction: >
  Use valves of the pipe's own size. The pump passes a {{ ball }} ball, which would lodge in a narrower valve.
  {% for valve in blocking %}{{ valve | the | capitalize }} is {{ valve.size }}, on a {{ valve.pipe_size }} pipe. {% endfor %}
examples:
  - name: they match
    given: {pumps: [{solids: 2 in}], discharge: {size: 2 in, valves: [{type: check, size: 2 in}]}}
    expect: pass
  - name: the ball cannot pass
    like: they match
    given: {discharge: {valves: [{type: check, size: 3/4 in}]}}
    expect: fail
    says: The check valve is 3/4 in, on a 2 in pipe.
  - name: on clear water it is only unlikely
    like: the ball cannot pass
    given: {pumps: [{count: 1}]}
    expect: review
  - name: no valve has a size
    given: {discharge: {size: 2 in, valves: [{type: check}]}}
    expect: not-applicable
