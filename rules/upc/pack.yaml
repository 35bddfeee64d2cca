format: 1
title: Uniform Plumbing Code
use_for: Any building in California, or wherever else the UPC is the code
gives_way: yes
letterhead:
  - Sumps, pumps and ejectors
  - Checked against the Uniform Plumbing Code
notice: >
  These items follow the 2013 California Plumbing Code, which is built on the 2012 Uniform Plumbing Code. Sections
  710.1, 710.3, 710.10 and 1101.6 were also read in the 2018, 2021 or 2024 edition, and were the same in substance.
  The 2022 and 2025 California codes were not seen. The numbers in section 1101 are those of 2024, one higher than in
  2013; only 1101.6 was confirmed. Not confirmed: Tables 702.1 and 703.2, which come from transcriptions, and the
  listing of rainwater pumps and macerating units.
facts:
  flat_drain_approval: {label: Approval of a drain at 1/8 in/ft, kind: reference}
  macerator_approval: {label: Approval of the macerating toilet, kind: reference}
  macerator_listing: {label: Standard to which the macerating unit is listed, kind: text}
  pump_listing: {label: Standard to which the pumps are listed, kind: text}
  alarm_heard_and_seen: {label: "Alarm is audible, visual and readily accessible", kind: yes-no}
  horizontal_vent_length: {label: Length of the vent that is horizontal, kind: length}
  steady_groundwater: {label: Groundwater flows steadily, kind: yes-no}
  splash_block_length: {label: Length of the concrete splash block, kind: length}
  distance_to_lot_line: {label: Distance from the outlet to the property line, kind: length}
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
  # Apartments are private use.
  public_use: project.occupancy in [commercial, public, assembly]
  takes_toilets: sewage in service and takes_water_closets
settings:
  fixture_units_per_flow: 2 DFU per gpm
left_out:
  710.1, gravity fixtures and labels: >
    Fixtures that do not reach the sump, and labels on cleanouts, belong to the building's own drainage.
  710.3.1: >
    This California housing amendment of 2013, a 2 in pump outlet, may not have survived. A city that keeps it can add
    it.
  710.4, valve bodies: The metals that later editions admit are not known.
  710.6, vaults: The filing does not describe a valve vault. Access to the valves is checked.
  710.8, construction: Watertightness, reinforcement and coatings are read on the details. The material is checked.
  702.2, intermittent flow: Equipment is entered by its trap, or as a flow.
  906.1 and 906.2: The place of a vent terminal is read on the roof plan, with the building's other vents.
  1101.6, fill and filter: They are part of the foundation drain, not of its sump.
  1101.8 and 1101.9: >
    The drains of areaways and window wells are upstream of the sump, and the filing does not describe them.
