item: H3
title: Peak water level under the pavement
cites: [ConnDOT 12.6.2 steps 3 and 11]
defect: capacity
requirement: >
  The routed storm stays inside the wet well, and peaks at least 0.3 m (1 ft) under the pavement at the lowest inlet.
instruction: >
  Route the design storm through the station, and show that the high water stays at least 0.3 m (1 ft) under the
  pavement at the lowest inlet.
let:
  freeboard: levels.pavement - peak_level
  minimum: 0.3 m
  highest_allowed: levels.pavement - minimum
  floods_pavement: freeboard < 0
  rim_governs: levels.rim < highest_allowed
  filed_too_high: first_stated(levels.high_water > highest_allowed, no)
  stays_low: not overtops and peak_level <= highest_allowed
  rises_too_high: not stays_low
  whole_storm: hydrograph_is_whole if stated(inflow.hydrograph) else yes
require: stays_low and not filed_too_high and whole_storm
correction: >
  {% if filed_too_high %}Lower the design high water, which is given as {{ levels.high_water }}
  ({{ levels.high_water | m }}), to at least {{ minimum | m }} under the pavement at {{ levels.pavement }}
  ({{ levels.pavement | m }}).{% endif %}
  {% if rises_too_high %}Add storage or pumping capacity to keep the routed storm
  {% if overtops and rim_governs %}inside the wet well.
  {% else %}at least {{ minimum | m }} under the pavement at the lowest inlet{% if levels.pavement %}, that is, at or
  below elevation {{ highest_allowed }} ({{ highest_allowed | m }}){% endif %}.{% endif %}
  {% if overtops %}The pumps do not keep up with the inflow, which peaks at {{ hydrograph_peak | cfs }}, and the water
  overtops the rim at {{ levels.rim }} ({{ levels.rim | m }}).
  {% else %}The water peaks at {{ peak_level }} ({{ peak_level | m }}){% if floods_pavement %}, which floods the
  pavement{% endif %}.{% endif %}{% endif %}
note: >
  The manual gives 0.3 to 0.6 m, and the least is used. The level is that in the wet well: where the pipes leading to it
  lose much head, the water at the inlet stands higher.
examples:
  # 10 cu m comes in and is stored in 10 sq m, so the water rises 1 m from the stop level and no pump starts.
  - name: exactly 0.3 m under the pavement passes
    given:
      inflow: {hydrograph: [{time: 0 s, flow: 0 L/s}, {time: 500 s, flow: 20 L/s}, {time: 1000 s, flow: 0 L/s}]}
      sump: {length: 5 m, width: 2 m}
      levels: {rim: 14 m, pavement: 12.3 m, pump_on: 12.1 m, pump_off: 11 m, bottom: 10 m}
      pumps: [{count: 2, rated_flow: 5 L/s}]
    expect: pass
  - name: 0.2 m under it fails
    like: exactly 0.3 m under the pavement passes
    given: {levels: {pavement: 12.2 m}}
    expect: fail
    says: [(11.9 m), peaks at 39.37 ft (12 m)]
  - name: water over the pavement is called flooding
    like: exactly 0.3 m under the pavement passes
    given: {levels: {pavement: 11.9 m}}
    expect: fail
    says: floods the pavement
  - name: overtopping fails, however high the pavement
    like: exactly 0.3 m under the pavement passes
    given: {levels: {rim: 11.3 m, pump_on: 11.1 m, pavement: 20 m}}
    expect: fail
    says: [inside the wet well, do not keep up, overtops the rim]
  - name: overtopping fails with no pavement given
    like: overtopping fails, however high the pavement
    given: {levels: {pavement: }}
    expect: fail
    says: at the lowest inlet. The pumps do not keep up
  - name: a hydrograph that stops at its peak is not the whole storm
    like: exactly 0.3 m under the pavement passes
    given: {inflow: {hydrograph: [{time: 0 s, flow: 0 L/s}, {time: 500 s, flow: 20 L/s}]}}
    expect: {missing: [inflow.hydrograph]}
    says: may go on rising
  - name: the filed high water is held to the same limit
    like: exactly 0.3 m under the pavement passes
    given: {levels: {high_water: 12.9 m}}
    expect: fail
    says: Lower the design high water
  - name: the pavement is asked for
    like: exactly 0.3 m under the pavement passes
    given: {levels: {pavement: }}
    expect: {missing: [levels.pavement]}
  - name: the rim is asked for
    like: exactly 0.3 m under the pavement passes
    given: {levels: {rim: }}
    expect: {missing: [levels.rim]}
