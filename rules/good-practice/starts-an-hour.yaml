item: G3
title: Starts an hour
cites: ["Hydrosphere Engineering, Sump Pit Operating Volume"]
defect: cycling
requirement: >
  At any flow up to the design inflow, each pump starts no more often than its maker allows, or 6 times an hour where
  that is not given.
instruction: >
  Store enough water between the start and stop levels to keep each pump within its maker's starts an hour, or else
  6.
let:
  usual_maximum: 6
  cycling_pumps: "[pump for pump in pumps if pump.delivery > 0]"
  short_cycling: >
    [pump for pump in cycling_pumps if pump.starts_per_hour > first_stated(pump.max_starts_per_hour, usual_maximum)]
  area_needed: >
    pit_area + max(
    (pump.starts_per_hour / first_stated(pump.max_starts_per_hour, usual_maximum) - 1)
    * pump.usable_volume / (pump.start_level - pump.stop_level)
    for pump in short_cycling)
  least_diameter: sqrt(4 * area_needed / pi)
  diameter_to_build: round_up(least_diameter, 1 in)
  is_rounded: diameter_to_build > least_diameter
  area_to_build: round_up(area_needed, 0.1 sq ft)
applies: inflow > 0 and any(pump.delivery > 0 for pump in pumps)
applies_to: a pump that cycles, which takes some inflow and a pump that delivers
require: all(pump.starts_per_hour <= first_stated(pump.max_starts_per_hour, usual_maximum) for pump in cycling_pumps)
correction: >
  Use a wider pit, or set the start and stop levels further apart, to reduce the number of starts.
  {% for pump in short_cycling %}{{ pump | the | capitalize }} starts {{ pump.starts_per_hour }} times an hour with
  {{ pump.worst_inflow }} coming in; {% if pump.max_starts_per_hour %}its maker allows {{ pump.max_starts_per_hour }}{% else %}the usual limit is
  {{ usual_maximum }}{% endif %}. {% endfor %}
  {% if area_needed and not drainback %}At the same levels, {% if sump.diameter %}a pit {{ diameter_to_build | in }} across would do
  {% if is_rounded %}({{ least_diameter | in }} by calculation) {% endif %}in place of the {{ sump.diameter }} shown.
  {% else %}a pit of {{ area_to_build }} in plan would do in place of the {{ pit_area }} shown.{% endif %}{% endif %}
note: >
  No credit is taken for pumps that alternate. The cycle counts the water that comes in while the pump runs, which the
  source leaves out. Starts are most frequent when the inflow is half the pump's flow.
examples:
  # 6.61 gal / 2 gpm + 6.61 gal / 20 gpm = 3.635 min. A 10 min cycle takes 18.18 gal, or 4,200 cu in: 29.85 in across.
  - name: an 18 in pit starts the pump too often
    given:
      inflow: {flow: 2 gpm}
      sump: {diameter: 18 in}
      levels: {pump_on: 9 in, pump_off: 3 in}
      pumps: [{rated_flow: 22 gpm}]
    expect: fail
    says: [starts 16.5 times an hour, the usual limit is 6, a pit 30 in across, 29.85 in]
  # 35 x 20 x 6 = 4,200 cu in.
  - name: exactly six starts pass
    like: an 18 in pit starts the pump too often
    given: {sump: {diameter: , length: 35 in, width: 20 in}}
    expect: pass
  # Half as many starts take twice the 700 sq in, or 9.72 sq ft.
  - name: the maker's limit governs, and a rectangular pit is given an area
    like: exactly six starts pass
    given: {pumps: [{rated_flow: 22 gpm, max_starts_per_hour: 3}]}
    expect: fail
    says: [its maker allows 3, a pit of 9.8 sq ft]
  - name: a maker may allow more
    like: an 18 in pit starts the pump too often
    given: {pumps: [{rated_flow: 22 gpm, max_starts_per_hour: 20}]}
    expect: pass
  # 4 x 6.61 gal / 22 gpm = 1.2 min.
  - name: a greater inflow passes through half the pump's flow
    like: an 18 in pit starts the pump too often
    given: {inflow: {flow: 25 gpm}}
    expect: fail
    says: times an hour with 11 gpm coming in
  - name: with nothing flowing in, it never starts
    like: an 18 in pit starts the pump too often
    given: {service: subsoil, inflow: {flow: , groundwater: 0 gpm}}
    expect: not-applicable
  - name: the inflow is asked for
    like: an 18 in pit starts the pump too often
    given: {service: subsoil, inflow: {flow: }}
    expect: {missing: [inflow.groundwater]}
