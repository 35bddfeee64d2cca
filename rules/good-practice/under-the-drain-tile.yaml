item: G5
title: Water under the drain tile
cites: ["Illinois Extension, Sizing Up a Sump Pump"]
defect: high-water
requirement: The water in the sump rises no higher than the invert of the drain tile.
instruction: Keep the high water level and every start level at or below the invert of the drain tile.
let:
  tile: levels.lowest_inlet
  high_water_over: levels.high_water > tile
  lag_over: stated(levels.lag_on) and levels.lag_on > tile
  starting_late: "[pump for pump in pumps if pump.start_level > tile]"
applies: subsoil in service
applies_to: a sump that takes subsoil water
require: not high_water_over and not lag_over and all(pump.start_level <= tile for pump in pumps)
correction: >
  Keep the water at or below the invert of the drain tile, elevation {{ tile }}, so that it does not back up along the footing.
  {% if high_water_over %}The high water level is {{ levels.high_water }}.{% endif %}
  {% for pump in starting_late %}{{ pump | the | capitalize }} does not start until {{ pump.start_level }}. {% endfor %}
  {% if lag_over %}The lag pump does not start until {{ levels.lag_on }}.{% endif %}
note: The lowest inlet is taken to be the drain tile.
examples:
  - name: high water exactly at the invert passes
    given: {service: subsoil, levels: {lowest_inlet: 99 ft, high_water: 99 ft, pump_on: 98.75 ft}, pumps: [{model: S-33}]}
    expect: pass
  - name: high water over it fails
    like: high water exactly at the invert passes
    given: {levels: {high_water: 99.25 ft}}
    expect: fail
    says: The high water level is 99.25 ft
  - name: a start level over it fails with no high water given
    like: high water exactly at the invert passes
    given: {levels: {high_water: , pump_on: 99.1 ft}}
    expect: fail
    says: footing. Pump S-33 does not start until 99.1 ft
  - name: a lag level over it fails
    like: high water exactly at the invert passes
    given: {levels: {lag_on: 99.2 ft}}
    expect: fail
    says: The lag pump does not start until 99.2 ft
  - name: the invert is asked for
    like: high water exactly at the invert passes
    given: {levels: {lowest_inlet: }}
    expect: {missing: [levels.lowest_inlet]}
  - name: an ejector has no drain tile
    given: {service: sewage}
    expect: not-applicable
