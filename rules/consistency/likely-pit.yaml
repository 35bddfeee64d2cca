item: K32
title: Likely figures for the pit and its load
requirement: The size of the pit and the factors on its load should be within the range that is met in practice.
instruction: Confirm the size of the pit, its levels and the factors on its load, and their units.
slip: yes
let:
  # A pit that is not storing a storm is emptied in minutes.
  vast: first_stated(run_time > 45 min, no) and first_stated(pit_width > 8 ft or not routes_storm, yes) and first_stated(pit_area > 50 sq ft, no)
  # Few pits are deeper than 60 ft, or than twelve times their width.
  deep: first_stated(pit_depth > 60 ft or (pit_depth > 20 ft and pit_depth > 12 * pit_width), no)
  other_area: first_stated(abs(sump.area - shape_area) > 15% * shape_area, no)
  far_pavement: first_stated(levels.pavement - levels.rim > 30 ft, no)
  far_tailwater: first_stated(levels.bottom - levels.downstream_water_surface > 50 ft and discharge_elevation > levels.bottom, no)
  odd_peaking: first_stated(inflow.peaking_factor > 12, no)
  odd_safety: first_stated(inflow.safety_factor > 5, no)
  # A visitor uses a few gallons a day, and a hospital bed a few hundred.
  odd_use: first_stated(inflow.flow_per_person < 2 gpd or inflow.flow_per_person > 500 gpd, no)
  # Pipe is made up to about 12 ft across, and few sites have room for half a mile of it.
  vast_pipes: "[pipe for pipe in sump.storage_pipes if first_stated(pipe.diameter > 15 ft, no) or first_stated(pipe.length > 2,500 ft, no)]"
  # The pump's intake is itself an inch or more above the floor.
  shallow: "[pump for pump in pumps if first_stated(0 < pump.submergence < 1 in, no)]"
  small_footprint: first_stated(inflow.footprint < 200 sq ft, no)
applies: >
  stated(pit_area) or stated(pit_depth) or stated(inflow.peaking_factor) or stated(inflow.safety_factor)
  or stated(inflow.flow_per_person)
applies_to: filings that describe their pit or factor their load
review_if: >
  vast or deep or other_area or far_pavement or far_tailwater or odd_peaking or odd_safety or odd_use or small_footprint
  or first_stated(count(vast_pipes), 0) + first_stated(count(shallow), 0) > 0
review: >
  Confirm these figures and their units.
  {% if vast %}A pit of {{ pit_area }} in plan is very large for its pump, which would run {{ run_time }} to empty
  it.{% endif %}
  {% if deep %}The pit would be {{ pit_depth | ft }} deep.{% endif %}
  {% if other_area %}The pit's area is given as {{ sump.area }}, but its shape gives {{ shape_area }}; the lesser was
  used.{% endif %}
  {% if far_pavement %}The pavement at {{ levels.pavement }} is far above the rim at {{ levels.rim }}.{% endif %}
  {% if far_tailwater %}The downstream water at {{ levels.downstream_water_surface }} is far below the pit.{% endif %}
  {% if vast_pipes %}A storage pipe is over 15 ft across or 2,500 ft long.{% endif %}
  {% for pump in shallow %}A least submergence of {{ pump.submergence }} is very little. {% endfor %}
  {% if small_footprint %}A footprint of {{ inflow.footprint }} is smaller than a room.{% endif %}
  {% if odd_peaking %}A peaking factor of {{ inflow.peaking_factor }} is unlikely.{% endif %}
  {% if odd_safety %}A safety factor of {{ inflow.safety_factor }} is unlikely.{% endif %}
  {% if odd_use %}{{ inflow.flow_per_person }} for each person is unlikely.{% endif %}
examples:
  - name: usual figures
    given: {sump: {diameter: 36 in}, levels: {bottom: 0 ft, pump_off: 1 ft, pump_on: 3 ft, rim: 6 ft}, pumps: [{rated_flow: 40 gpm}]}
    expect: pass
  - name: inches were typed as feet
    like: usual figures
    given: {sump: {diameter: 36 ft}}
    expect: review
    says: very large for its pump
  - name: a point has slipped in the rim
    like: usual figures
    given: {levels: {rim: 60 ft}}
    expect: review
  - name: a safety factor of 15 is more likely 1.5
    given: {inflow: {safety_factor: 15}}
    expect: review
  - name: no pit is described
    given: {service: sewage}
    expect: not-applicable
