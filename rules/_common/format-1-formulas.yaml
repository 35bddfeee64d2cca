# The formulas that these rules had in format 1. They judge nothing. They serve to recognise the facts for which a
# stored decision was given, so that it stays in force on an unchanged filing.
conndot-2000/allowed-discharge:
  let:
    piping_settled: count(start_steps) == 0 or sum(pump.count * pump.operating_flow for pump in pumps) <= allowable_flow
      or given(discharge.separate_lines)
    within_limit: released_flow <= allowable_flow and piping_settled
  applies: stated(allowable_flow)
  review_if: within_limit and stated(routed_outflow) and routed_outflow > allowable_flow
  require: within_limit
conndot-2000/design-high-water:
  let:
    minimum: 0.3 m
    highest_allowed: levels.pavement - minimum
    stays_low: not overtops and peak_level <= highest_allowed
    last_flow: max(point.flow for point in inflow.hydrograph if point.position == count(inflow.hydrograph))
    cut_short: stated(inflow.hydrograph) and last_flow > max(pump.delivery for pump in pumps)
  review_if: stays_low and cut_short
  require: stays_low
consistency/clear-water-to-sewer:
  applies: stated(service, gravity_drain.destination) and (rainwater in service or subsoil in service)
  review_if: gravity_drain.destination == sewer
consistency/fixtures-are-sewage:
  let:
    has_fixtures: count(inflow.fixtures) > 0 or any(fixture.count > 0 for fixture in inflow.other_fixtures) or inflow.fixture_units
      > 0 or inflow.water_closets_or_urinals
  applies: stated(service) and first_stated(has_fixtures, no)
  require: sewage in service
consistency/sewage-to-sewer:
  applies: stated(service, gravity_drain.destination) and sewage in service
  require: gravity_drain.destination == sewer
consistency/stated-figures:
  let:
    tolerance: 5%
    comparable: '[figure for figure in stated_figures if stated(figure.difference)]'
    disagreeing: '[figure for figure in comparable if figure.difference > tolerance]'
  applies: count(comparable) > 0
  review_if: count(disagreeing) > 0
good-practice/check-valve:
  let:
    has_check_valve: any(valve.type == check for valve in discharge.valves)
    check_valves: '[valve for valve in discharge.valves if valve.type == check]'
  require: has_check_valve and all(valve.size == discharge.size for valve in check_valves)
good-practice/outruns-inflow:
  require: all(pump.delivery > inflow and pump.operating_flow > inflow for pump in pumps)
good-practice/starts-an-hour:
  let:
    usual_maximum: '6'
    cycling_pumps: '[pump for pump in pumps if pump.delivery > inflow]'
  applies: inflow > 0 and any(pump.delivery > inflow for pump in pumps)
  require: all(pump.starts_per_hour <= first_stated(pump.max_starts_per_hour, usual_maximum) for pump in cycling_pumps)
los-angeles-2011/basin-volume:
  let:
    pumping_time: 2 min
    least_cycle: 6 min
  applies: sewage in service
  require: all(pump.usable_volume >= pumping_time * pump.delivery or pump.cycle_time >= least_cycle for pump in pumps)
los-angeles-2011/building-discharge-size:
  let:
    minimum: 3 in
    small_pipe: discharge.size < minimum
    large_enough: not small_pipe and all(valve.size >= minimum for valve in discharge.valves)
    grinders_only: stated(pumps) and all(pump.grinder for pump in pumps)
  applies: takes_water_closets and project.occupancy != single-dwelling
  review_if: grinders_only and not large_enough
  require: large_enough
los-angeles-2011/check-and-gate-valves:
  let:
    no_check: not any(valve.type == check for valve in discharge.valves)
    no_gate: not any(valve.type == gate for valve in discharge.valves)
    has_ball: any(valve.type == ball for valve in discharge.valves)
    no_shutoff: no_gate and not has_ball
    required_valves: '[valve for valve in discharge.valves if valve.type != ball or no_gate]'
    in_place: not no_check and not no_shutoff and all(valve.accessible for valve in required_valves)
  review_if: no_gate and in_place
  require: in_place
los-angeles-2011/curb-velocity:
  let:
    curb_velocity_limit: 7 ft/s
    too_fast: outlet_velocity > curb_velocity_limit
  applies: gravity_drain.destination == street
  require: given(approvals.public_works_velocity) if too_fast else yes
los-angeles-2011/ejector-capacity:
  let:
    minimum: 20 gpm
  applies: sewage in service
  require: all(pump.operating_flow >= minimum for pump in pumps)
los-angeles-2011/high-water-level:
  let:
    clearance: levels.lowest_inlet - levels.high_water
    minimum: 2 in
  require: clearance >= minimum
los-angeles-2011/rainwater-inflow:
  let:
    rain_collected: rain_rate * drainage_area
  applies: rainwater in service
  require: inflow.flow >= rain_collected if stated(inflow.flow) else given(rain_collected)
los-angeles-2011/rainwater-pit-size:
  let:
    minimum_width: 15 in
    minimum_depth: 18 in
    pit_depth: levels.rim - levels.bottom
    across: first_stated(pit_width, sump.width, sump.length)
    too_narrow: first_stated(across < minimum_width, no) or pit_width < minimum_width
    too_shallow: pit_depth < minimum_depth
  applies: rainwater in service
  require: not too_narrow and not too_shallow
los-angeles-2011/sewage-drain-load:
  let:
    total_load: pumped_fixture_units + gravity_drain.other_load.fixture_units
    drain_capacity: lookup(horizontal-drains, gravity_drain.size, gravity_drain.slope)
    smallest_for_water_closets: 3 in
    too_small_for_water_closets: takes_water_closets and gravity_drain.size < smallest_for_water_closets
    not_allowed: drain_capacity == 0
    overloaded: total_load > drain_capacity or pumped_fixture_units > drain_capacity or gravity_drain.other_load.fixture_units
      > drain_capacity
    service_first: not stated(service) and stated(gravity_drain.other_load) and not stated(gravity_drain.other_load.fixture_units)
    fits: given(service) if service_first else not (overloaded or not_allowed or too_small_for_water_closets)
  applies: sewage in service
  review_if: fits and first_stated(gravity_drain.other_load.area, 0 sq ft) > 0
  require: fits
los-angeles-2011/system-curve:
  require: shown.system_curve and given(discharge.fittings, discharge.valves)
los-angeles-2011/velocity-clearance:
  let:
    curb_velocity_limit: 7 ft/s
    too_fast: outlet_velocity > curb_velocity_limit
  applies: gravity_drain.destination == street and too_fast
  require: given(approvals.public_works_velocity) if too_fast else yes
mercer-island/allowable-discharge:
  let:
    piping_settled: count(start_steps) == 0 or sum(pump.count * pump.operating_flow for pump in pumps) <= allowable_flow
      or given(discharge.separate_lines)
  review_if: not stated(allowable_flow)
  require: released_flow <= allowable_flow and piping_settled
mercer-island/force-main-velocity:
  let:
    minimum: 3 ft/s
    maximum: 10 ft/s
    own_pipes: stated(discharge.separate_lines) and discharge.separate_lines
    fastest: max(pump.discharge_velocity for pump in pumps) if own_pipes else pumped_flow / (pi * bore ^ 2 / 4)
    too_fast: fastest > maximum
  require: all(pump.discharge_velocity >= minimum for pump in pumps) and not too_fast
mercer-island/pump-capacity:
  let:
    each_carries_it: all(pump.operating_flow >= inflow for pump in pumps)
    by_rational_method: stated(inflow.storm.method) and inflow.storm.method == rational
  review_if: by_rational_method and each_carries_it
  require: each_carries_it
