item: K13
title: Room for the pumps
requirement: The pit must be large enough for its pumps to stand in.
instruction: Correct the size of the pit, so that its pumps can stand in it.
slip: yes
let:
  # The smallest sump pumps are about 5 in across, and none is less than twice its outlet.
  widest: max(max(5 in, 2 * first_stated(pump.outlet_size, 0 in)) for pump in pumps)
  floor_needed: >
    sum(pump.count * pi * max(5 in, 2 * first_stated(pump.outlet_size, 0 in)) ^ 2 / 4 for pump in pumps)
applies: stated(pumps, pit_area)
applies_to: sumps whose size and pumps are both given
require: pit_area >= floor_needed and first_stated(pit_width >= widest, yes)
correction: >
  Correct the size of the pit, or of the pump outlets. The pit is given as
  {% if pit_width %}{{ pit_width }} across{% else %}{{ pit_area }} in plan{% endif %}, and the pumps cannot stand in
  it: they take at least {{ widest | in }} across and {{ floor_needed | unit("sq in") }} in plan.
examples:
  - name: two pumps fit an 18 in pit
    given: {sump: {diameter: 18 in}, pumps: [{count: 2, outlet_size: 2 in}]}
    expect: pass
  - name: feet were typed as inches
    given: {sump: {diameter: 5 in}, pumps: [{count: 2, outlet_size: 3 in}]}
    expect: fail
    says: given as 5 in across
  - name: a pit with no pumps listed is not compared
    given: {sump: {diameter: 5 in}}
    expect: not-applicable
