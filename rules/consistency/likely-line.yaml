item: K31
title: Likely figures for the piping
requirement: The figures for the piping should be within the range that is met in practice.
instruction: Confirm the figures for the discharge pipe and the gravity drain, and their units.
slip: yes
let:
  # Tables run from about C = 60 for old iron to 155 for plastic, and from n = 0.009 to 0.03.
  odd_c: first_stated(discharge.hazen_williams_c < 50 or discharge.hazen_williams_c > 160, no)
  odd_n: first_stated(discharge.manning_n < 0.008 or discharge.manning_n > 0.035, no)
  odd_curb_n: first_stated(gravity_drain.curb_outlet.manning_n < 0.008 or gravity_drain.curb_outlet.manning_n > 0.035, no)
  # A line this slow carries nothing along, so its size is more likely a slip.
  too_wide: first_stated(0 < discharge_velocity < 0.2 ft/s, no)
  # Drains are laid at 1% to 4%, and a percentage typed as inches a foot is over 8%.
  steep: first_stated(gravity_drain.slope > 15%, no)
  wide_vent: first_stated(sump.vent.size > 12 in and pit_width < 3 * sump.vent.size, no) or first_stated(sump.vent.size > 24 in, no)
  big_balls: "[pump for pump in pumps if first_stated(pump.solids > 1.5 * pump.outlet_size, no)]"
  lodging: "[pump for pump in pumps if first_stated(sewage in service and pump.solids > 1.1 * discharge.size, no)]"
  crest_too_low: first_stated(discharge.high_point < discharge_elevation - 0.1 ft, no)
  big_outlets: "[pump for pump in pumps if first_stated(pump.outlet_size > 2.5 * discharge.size, no)]"
  crest_beyond: first_stated(discharge.length_to_high_point > discharge.length, no)
  crest_too_soon: first_stated(discharge.length_to_high_point < discharge.high_point - low_water, no)
  odd_curb_slope: first_stated(gravity_drain.curb_outlet.slope < 0.3%, no)
  # Nothing under 1 in is used as a vent or an inlet, nor under 1/2 in on a pump.
  narrow_vent: first_stated(0 < sump.vent.size < 1 in, no)
  odd_inlet: first_stated(sump.inlet.size < 1 in, no) or first_stated(sump.inlet.size > 0.6 * pit_width and not routes_storm, no)
  small_outlets: "[pump for pump in pumps if first_stated(pump.outlet_size < 0.5 in, no)]"
  # A limit is set because the pumps could reach it.
  idle_limit: first_stated(discharge.allowable_flow > 8 * greatest_flow > 0, no)
applies: stated(discharge.size) or stated(discharge.length) or stated(gravity_drain.slope) or stated(sump.vent.size)
applies_to: filings that describe their piping
review_if: >
  odd_c or odd_n or odd_curb_n or too_wide or steep or wide_vent or crest_beyond or crest_too_soon
  or first_stated(count(big_balls) + count(big_outlets) + count(small_outlets), 0) > 0
  or first_stated(count(lodging), 0) > 0 or crest_too_low or odd_curb_slope or narrow_vent or odd_inlet or idle_limit
review: >
  Confirm these figures and their units.
  {% if odd_c %}A Hazen-Williams C of {{ discharge.hazen_williams_c }} is that of no usual pipe.{% endif %}
  {% if odd_n %}A Manning's n of {{ discharge.manning_n }} is that of no usual pipe.{% endif %}
  {% if odd_curb_n %}A Manning's n of {{ gravity_drain.curb_outlet.manning_n }} is that of no usual curb outlet.{% endif %}
  {% if too_wide %}In a bore of {{ bore }} the water would barely move, at {{ discharge_velocity }}.{% endif %}
  {% if steep %}The gravity drain's slope of {{ gravity_drain.slope }} is very steep.{% endif %}
  {% if wide_vent %}A vent of {{ sump.vent.size }} is very large.{% endif %}
  {% for pump in big_balls %}A {{ pump.solids }} ball cannot leave by the {{ pump.outlet_size }} outlet of
  {{ pump | the }}. {% endfor %}
  {% for pump in big_outlets %}The {{ pump.outlet_size }} outlet of {{ pump | the }} is far larger than its
  {{ discharge.size }} pipe. {% endfor %}
  {% for pump in small_outlets %}An outlet of {{ pump.outlet_size }} is very small. {% endfor %}
  {% if odd_curb_slope %}A slope of {{ gravity_drain.curb_outlet.slope }} is unlikely for the curb outlet.{% endif %}
  {% if narrow_vent %}A vent of {{ sump.vent.size }} is very small.{% endif %}
  {% if odd_inlet %}An inlet of {{ sump.inlet.size }} is unlikely for this pit.{% endif %}
  {% if idle_limit %}The allowable discharge of {{ discharge.allowable_flow }} is many times the {{ greatest_flow }} that
  the pumps can give.{% endif %}
  {% for pump in lodging %}The {{ pump.solids }} solids that {{ pump | the }} passes would lodge in a
  {{ discharge.size }} pipe. {% endfor %}
  {% if crest_too_low %}The high point, at {{ discharge.high_point }}, is below the outlet at {{ discharge_elevation }}.{% endif %}
  {% if crest_beyond %}The high point is put {{ discharge.length_to_high_point }} along a line of
  {{ discharge.length }}.{% endif %}
  {% if crest_too_soon %}{{ discharge.length_to_high_point }} of pipe cannot climb to the high point.{% endif %}
examples:
  - name: usual figures
    given: {discharge: {size: 2 in, hazen_williams_c: 150}, gravity_drain: {slope: 2%}}
    expect: pass
  - name: a point has slipped in n
    given: {discharge: {size: 12 in, manning_n: 0.0012}}
    expect: review
  - name: 2% was typed as 2 in a foot
    given: {gravity_drain: {slope: 2 in/ft}}
    expect: review
  - name: the ball is larger than the outlet
    given: {discharge: {size: 2 in}, pumps: [{solids: 20 in, outlet_size: 2 in}]}
    expect: review
  - name: no piping is described
    given: {service: sewage}
    expect: not-applicable
