item: U28
title: Outlet for subsoil water
cites: [UPC 1101.6.1, UPC 1101.6.3, UPC 1101.6.5]
requirement: >
  Steady groundwater must go to a storm drain or a watercourse. Other subsoil water may also go to the gutter, a
  splash block or open ground.
instruction: Take the subsoil water to a storm drain or an approved watercourse.
let:
  piped_away: gravity_drain.destination in [storm-drain, watercourse, combined-sewer]
  on_site: gravity_drain.destination in [daylight, dry-well]
  on_splash_block: first_stated(local.splash_block_length >= 24 in and project.occupancy == single-dwelling, no)
  too_near: on_site and not on_splash_block and local.distance_to_lot_line < 10 ft
applies: >
  subsoil in service and gravity_drain.destination in [storm-drain, watercourse, combined-sewer, street, daylight,
  dry-well]
applies_to: subsoil water that is kept out of the sanitary sewer
review_if: first_stated(on_site and not on_splash_block and not too_near and not local.steady_groundwater, no)
review: >
  The water is left on the site, {{ local.distance_to_lot_line }} from the property line. Decide whether the building
  is detached, and a storm drain, watercourse or gutter is impracticable.
require: piped_away or not (local.steady_groundwater or too_near)
correction: >
  Take the subsoil water to a storm drain or an approved watercourse. {% if local.steady_groundwater %}The groundwater
  flows steadily, and the plans send it to {{ gravity_drain.destination }}.{% else %}An outlet on open ground must be
  10 ft from the property line, and this one is {{ local.distance_to_lot_line }}. A single dwelling may use a 24 in
  splash block.{% endif %}
examples:
  - name: a storm drain
    given: {service: subsoil, project: {occupancy: single-dwelling}, gravity_drain: {destination: storm-drain}}
    expect: pass
  - name: a spring to the gutter
    like: a storm drain
    given: {gravity_drain: {destination: street}, local: {steady_groundwater: yes}}
    expect: fail
  - name: seasonal water to the gutter
    like: a storm drain
    given: {gravity_drain: {destination: street}, local: {steady_groundwater: no}}
    expect: pass
  - name: a splash block at its limit
    like: a storm drain
    given: {gravity_drain: {destination: daylight}, local: {steady_groundwater: no, splash_block_length: 24 in}}
    expect: pass
  - name: open ground at its limit
    like: a storm drain
    given: {gravity_drain: {destination: daylight}, local: {steady_groundwater: no, distance_to_lot_line: 10 ft}}
    expect: review
  - name: too near the line
    like: a storm drain
    given: {gravity_drain: {destination: daylight}, local: {steady_groundwater: no, distance_to_lot_line: 9 ft}}
    expect: fail
  - name: the flow is not described
    like: a storm drain
    given: {gravity_drain: {destination: street}}
    expect: missing
  - name: sewage
    like: a storm drain
    given: {service: sewage}
    expect: not-applicable
