item: K27
title: Rain on a sump called something else
requirement: A sump that areas of roof or paving drain to must be described as receiving rainwater.
instruction: Describe the sump as receiving rainwater, or take the rain off it.
applies: stated(service, inflow.areas)
applies_to: sumps that areas drain to
require: not rain_is_unlisted
correction: >
  Describe this sump as receiving rainwater, or take the rain off it. Rain
  {% if drainage_area %}from {{ drainage_area }} {% endif %}drains to it, so it was checked as a rainwater sump too.
examples:
  - name: it is called what it is
    given: {service: [rainwater, subsoil], inflow: {areas: [{area: 1500 sq ft}]}}
    expect: pass
  - name: it is called a subsoil sump
    given: {service: subsoil, inflow: {areas: [{area: 1500 sq ft}]}}
    expect: fail
    says: Rain from 1,500 sq ft drains to it
  - name: no area drains to it
    given: {service: subsoil}
    expect: not-applicable
