item: K4
title: Discharge length against its climb
requirement: The discharge pipe must be at least as long as the height that it climbs.
instruction: Correct the length of the discharge pipe, or its elevations. Its length must include the riser.
slip: yes
let:
  low_water: first_stated(levels.pump_off, levels.bottom)
  outfall: first_stated(discharge.elevation, levels.bottom + discharge.lift)
  top_of_pipe: first_stated(max(discharge.high_point, outfall), outfall, discharge.high_point)
  # A lift is measured from the bottom, so it is the climb only where no pump-off level is given.
  climb: top_of_pipe - low_water if stated(levels.pump_off) else first_stated(top_of_pipe - low_water, discharge.lift)
applies: stated(discharge.length, climb)
applies_to: discharge pipes whose length and climb are both given
require: discharge.length >= climb
correction: >
  Correct the length of the discharge pipe, or its elevations. The pipe is given as {{ discharge.length }} long, but
  it has to climb {{ climb }}. Its length must include the riser.
examples:
  - name: a plain riser is exactly as long as its climb from pump off
    given: {levels: {bottom: 100 ft, pump_off: 101 ft}, discharge: {elevation: 120 ft, length: 19 ft}}
    expect: pass
  - name: without pump off, the climb is from the bottom
    like: a plain riser is exactly as long as its climb from pump off
    given: {levels: {pump_off: ""}}
    expect: fail
    says: given as 19 ft long, but it has to climb 20 ft
  - name: a lift stands in for the discharge elevation
    like: a plain riser is exactly as long as its climb from pump off
    given: {discharge: {elevation: "", lift: 21 ft}}
    expect: fail
    says: climb 20 ft
  - name: a lift alone is the climb
    given: {discharge: {lift: 20 ft, length: 12 ft}}
    expect: fail
  - name: the pipe has to reach its high point
    like: a plain riser is exactly as long as its climb from pump off
    given: {discharge: {high_point: 125 ft}}
    expect: fail
    says: climb 24 ft
  - name: a length that is left out is not asked for
    given: {discharge: {lift: 20 ft}}
    expect: not-applicable
