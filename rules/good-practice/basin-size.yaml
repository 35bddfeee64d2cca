item: G4
title: Basin for a heavy inflow
cites: ["Illinois Extension, Sizing Up a Sump Pump"]
requirement: A sump that takes more than 30 gpm is at least 24 in across, or as large in plan.
instruction: Use a basin at least 24 in across where more than 30 gpm comes in.
let:
  heavy_inflow: 30 gpm
  least_diameter: 24 in
  least_area: pi * least_diameter ^ 2 / 4
applies: inflow > heavy_inflow
applies_to: a sump that takes more than 30 gpm
require: pit_area >= least_area
correction: >
  Use a basin at least {{ least_diameter }} across{% if not sump.diameter %}, or of {{ least_area }} in plan{% endif %},
  since the inflow of {{ inflow }} is over {{ heavy_inflow }}. The basin shown is
  {% if sump.diameter %}{{ sump.diameter }} across{% else %}{{ sump.length }} by {{ sump.width }}, or {{ pit_area }}{% endif %}.
examples:
  - name: exactly 24 in is enough
    given: {inflow: {flow: 31 gpm}, sump: {diameter: 2 ft}}
    expect: pass
  - name: 18 in is not
    given: {inflow: {flow: 31 gpm}, sump: {diameter: 18 in}}
    expect: fail
    says: The basin shown is 18 in across
  - name: a rectangle goes by its area
    given: {inflow: {flow: 31 gpm}, sump: {length: 24 in, width: 18 in}}
    expect: fail
    says: [3.14 sq ft in plan, "24 in by 18 in, or 3 sq ft"]
  - name: exactly 30 gpm is not over 30
    given: {inflow: {flow: 30 gpm}, sump: {diameter: 18 in}}
    expect: not-applicable
  - name: the diameter is asked for
    given: {inflow: {flow: 31 gpm}}
    expect: {missing: [sump.diameter]}
