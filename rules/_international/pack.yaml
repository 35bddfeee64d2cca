# What the IPC and the IRC agree on. Each extends this folder, and gives the sections and the tables.
format: 1
facts:
  small_pit_approval: {label: Approval of a smaller pit, kind: reference}
  macerator_listing: {label: Standard to which the macerating unit is listed, kind: text}
let:
  takes_waste: sewage in service or effluent in service
  takes_clear_water: rainwater in service or subsoil in service
  grinds: first_stated(all(pump.grinder for pump in pumps), no)
  macerates: first_stated(all(pump.macerating for pump in pumps), no)
  closets: >
    first_stated(inflow.fixtures.water_closet + inflow.fixtures.water_closet_over_1_6_gpf +
    inflow.fixtures.bathroom_group, 0)
  # A pressure sewer or a drain field takes the pump's own pipe.
  ends_in_drain: first_stated(gravity_drain.destination not in [pressure-sewer, drain-field], yes)
  into_stack: first_stated(gravity_drain.kind == stack, no)
  to_sewer: first_stated(gravity_drain.destination in [sewer, combined-sewer], no)
  loads_sewer: ends_in_drain and (takes_waste or (elevator-pit in service and to_sewer))
  only_urinals: >
    closets == 0 and first_stated(inflow.fixtures.urinal + inflow.fixtures.urinal_over_1_gpf +
    inflow.fixtures.nonwater_urinal > 0, no) and not stated(inflow.fixture_units)
  takes_toilets: sewage in service and takes_water_closets and not only_urinals
  small_pit_approved: stated(local.small_pit_approval) and local.small_pit_approval
