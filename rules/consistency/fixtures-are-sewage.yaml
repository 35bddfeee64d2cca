item: K7
title: Fixtures on a clear-water sump
requirement: Plumbing fixtures may drain only to a sump that is designed for sewage.
instruction: Take the plumbing fixtures off this sump, or design it as a sewage ejector.
let:
  has_fixtures: >
    count(inflow.fixtures) > 0 or any(fixture.count > 0 for fixture in inflow.other_fixtures)
    or inflow.fixture_units > 0 or inflow.water_closets_or_urinals
applies: stated(service) and first_stated(has_fixtures, no)
applies_to: sumps that have fixtures draining to them
# A house's fixtures size its effluent pump too, which is downstream of the septic tank.
require: sewage in service or effluent in service
correction: >
  Take the plumbing fixtures off this sump, or design it as a sewage ejector. It is described as receiving only
  {{ service }}, yet fixtures drain to it{% if inflow.fixtures %} ({{ inflow.fixtures }}){% endif %}.
examples:
  - name: fixtures drain to an ejector
    given: {service: sewage, inflow: {fixtures: {lavatory: 1}}}
    expect: pass
  - name: a laundry sink drains to a subsoil sump
    given: {service: subsoil, inflow: {fixtures: {laundry_sink: 1}}}
    expect: fail
    says: only subsoil water, yet fixtures drain to it (laundry sink).
  - name: fixture units count as fixtures
    given: {service: rainwater, inflow: {fixture_units: 4 DFU}}
    expect: fail
  - name: so does a fixture given by its trap
    given: {service: rainwater, inflow: {other_fixtures: [{name: Dog wash, trap: 2 in}]}}
    expect: fail
  - name: a count of none is no fixture
    given: {service: rainwater, inflow: {fixtures: {floor_drain: 0}}}
    expect: not-applicable
