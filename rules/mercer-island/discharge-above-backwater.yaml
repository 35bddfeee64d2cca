item: D1
title: Discharge above the downstream water surface
cites: [Mercer Island requirement (d)]
requirement: The pumps discharge above the design water surface of the downstream system.
instruction: Give the design water surface of the downstream system, and show the pumps discharging above it.
require: outlet > levels.downstream_water_surface
correction: >
  Raise the discharge above the downstream design water surface, elevation {{ levels.downstream_water_surface }},
  so that water cannot run back into the sump. The plans put the discharge at {{ outlet }}.
examples:
  - name: a discharge above the water passes
    given: {discharge: {elevation: 161.62 ft}, levels: {downstream_water_surface: 161 ft}}
    expect: pass
  - name: exactly level with the water is not above it
    given: {discharge: {elevation: 161 ft}, levels: {downstream_water_surface: 161 ft}}
    expect: fail
  - name: a drowned discharge given as a lift fails
    given: {discharge: {lift: 18 ft}, levels: {bottom: 142 ft, downstream_water_surface: 161 ft}}
    expect: fail
    says: [elevation 161 ft, discharge at 160 ft]
  - name: the water surface is asked for
    given: {discharge: {elevation: 161.62 ft}}
    expect: {missing: [levels.downstream_water_surface]}
