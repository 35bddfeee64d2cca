item: G2
title: Run time
cites: ["Hydrosphere Engineering, Sump Pit Operating Volume"]
defect: cycling
requirement: Each time a pump starts, it runs for its maker's shortest run time, or 1 min where that is not given.
instruction: >
  Store enough water between the start and stop levels for each pump to run as long as its maker asks, or else 1
  min.
let:
  usual_minimum: 1 min
  working_pumps: "[pump for pump in pumps if pump.delivery > 0]"
  short_running: "[pump for pump in working_pumps if pump.run_time < first_stated(pump.min_run_time, usual_minimum)]"
  area_needed: >
    pit_area + max(
    (first_stated(pump.min_run_time, usual_minimum) / pump.run_time - 1)
    * pump.usable_volume / (pump.start_level - pump.stop_level)
    for pump in short_running)
  least_diameter: sqrt(4 * area_needed / pi)
  diameter_to_build: round_up(least_diameter, 1 in)
  is_rounded: diameter_to_build > least_diameter
  area_to_build: round_up(area_needed, 0.1 sq ft)
applies: any(pump.delivery > 0 for pump in pumps)
applies_to: a pump that delivers water
require: all(pump.run_time >= first_stated(pump.min_run_time, usual_minimum) for pump in working_pumps)
correction: >
  Use a wider pit, or set the start and stop levels further apart, to lengthen each run.
  {% for pump in short_running %}{{ pump | the | capitalize }} empties the {{ pump.usable_volume }} between its levels in
  {{ pump.run_time }}; {% if pump.min_run_time %}its maker asks for {{ pump.min_run_time }}{% else %}the usual minimum is
  {{ usual_minimum }}{% endif %}. {% endfor %}
  {% if area_needed %}At the same levels, {% if sump.diameter %}a pit {{ diameter_to_build | in }} across would do
  {% if is_rounded %}({{ least_diameter | in }} by calculation) {% endif %}in place of the {{ sump.diameter }} shown.
  {% else %}a pit of {{ area_to_build }} in plan would do in place of the {{ pit_area }} shown.{% endif %}{% endif %}
note: The run time is the usable volume over the pump's flow, with nothing coming in, which is the shortest that it can be.
examples:
  # The source's own example: 22 gal is 5,082 cu in, which over a 6 in range is a circle of 32.84 in.
  - name: an 18 in pit is too small for a 22 gpm pump
    given:
      sump: {diameter: 18 in}
      levels: {pump_on: 9 in, pump_off: 3 in}
      pumps: [{rated_flow: 22 gpm}]
    expect: fail
    says: [in 0.3 min, the usual minimum is 1 min, a pit 33 in across, 32.84 in]
  - name: a 33 in pit is enough
    like: an 18 in pit is too small for a 22 gpm pump
    given: {sump: {diameter: 33 in}}
    expect: pass
  # 38.5 x 22 x 6 = 5,082 cu in.
  - name: exactly one minute is enough
    like: an 18 in pit is too small for a 22 gpm pump
    given: {sump: {diameter: , length: 38.5 in, width: 22 in}}
    expect: pass
  # 44 gal over 6 in takes 1,694 sq in, or 11.76 sq ft.
  - name: the maker's limit governs, and a rectangular pit is given an area
    like: exactly one minute is enough
    given: {pumps: [{rated_flow: 22 gpm, min_run_time: 2 min}]}
    expect: fail
    says: [its maker asks for 2 min, a pit of 11.8 sq ft]
  - name: a maker may allow less
    like: an 18 in pit is too small for a 22 gpm pump
    given: {pumps: [{rated_flow: 22 gpm, min_run_time: 15 s}]}
    expect: pass
  - name: the stop level is asked for
    like: an 18 in pit is too small for a 22 gpm pump
    given: {levels: {pump_off: }}
    expect: {missing: [levels.pump_off]}
  - name: a pump that delivers nothing has no run time
    like: an 18 in pit is too small for a 22 gpm pump
    given: {pumps: [{shutoff_head: 10 ft}], discharge: {elevation: 20 ft}}
    expect: not-applicable
