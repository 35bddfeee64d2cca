# The words by which plans, calculations and cut sheets are read. Case and accents do not count, a space stands for
# any mark or none, and a final * stands for the rest of a word. Materials, valves, fixtures, services and
# simplex or duplex are read by the words of synonyms.yaml.

kinds:
  # Any of these names a pump that is checked.
  pump: [sump pump*, ejector*, sewage pump*, sewer pump*, grinder pump*, effluent pump*, lift station*, wet well,
    sanitary pump*, wastewater pump*, storm pump*, storm water pump*, rain water pump*, drainage pump*, pit pump*,
    elevator sump, dewatering pump*, ground water pump*, storm sump, subsoil pump*, sump detail, sump pit, sump basin]
  # These do so in a schedule of pumps.
  scheduled: [sump, sewage, grinder, effluent, elevator, storm*, sanitary, ground water, subsoil, foundation drain*,
    dewatering, waste water]
  other: [booster*, heating, hot water, chilled, circ*, recirc*, re circ*, condens*, fire, jockey, fuel, irrigation,
    pool, cooling, glycol, vacuum, heat pump*, boiler, hydronic, domestic water, fountain, chemical,
    water heater*, hose bib*]
  part: [panel*, controller*, alarm*, receptacle*, disconnect*, circuit*, starter*]
  not new: [existing, exist, demolish*, demo, remove, removed, abandon*, future, not used, if required, alternate bid]

# Words that tell a service, beside its synonyms. The first that fits is taken.
services:
  elevator-pit: [elev sump, elev pit]
  effluent: []
  subsoil: [subsoil, perimeter drain*]
  rainwater: [area drain*]
  sewage: [grinder, sewer, ejector*]

tags:
  pump: [SE, SP, SEP, EP, ESP, EJ, GP, PP, SWP, SSP, DSE, DSP, LS, SG, SEJ, STP, SUP]

titles:
  drawing: [detail*, section, diagram, schematic, riser, elevation]
  text: [notes, calc*, sizing, data, specification*, criteria, design, summary, worksheet]
  calculations: [calc*, sizing, worksheet, design]
  reference: [see, refer, per, provide, shall, install, to, from]

title block:
  number: [sheet no, sheet number, sheet, drawing no, drawing number, dwg no, dwg, sht]
  address: [project address, job address, site address, project location, job site, site, project, location, job]
  name: [project name, project title, job name, project]
  office: [tel, phone, fax, www, suite, engineer*, architect*, consult*, inc, llc, associates, owner, client, contractor]
  license: [license, licence, lic, registration, reg, p e, r c e, r m e]
  street: [street, st, avenue, ave, boulevard, blvd, road, rd, drive, dr, lane, ln, way, place, pl, court, ct, terrace,
    highway, hwy, parkway, pkwy, circle, trail]

# A schedule's headings. The first that fits is taken.
headings:
  tag: [tag, tag no, mark, mark no, id, symbol, sym, designation, desig, unit, unit no, unit tag, unit id, item,
    item no, no, pump no, pump tag, pump id, plan mark, equipment tag, equip tag, equipment no, equip no, equipment id,
    label, fixture tag, pump]
  fixture: [fixture, fixtures, fixture type]
  model: [model, models, model no, model number, modelo, codigo]
columns:
  passed over: [npsh*, suct*, rpm, volt*, amp*, fla, weight, bhp, brake, eff*, impeller, temp*, cover, panel, cord,
    static, friction, inflow, influent flow, total flow, combined flow]
  pumps[0].shutoff_head: [shut off*, max head, maximum head, maxima carga, carga maxima, lock valve]
  limit: [max, maximum, maximo, min, minimum]
  sump.diameter: [basin dia*, sump dia*, pit dia*, basin size dia*, basin dimensions dia*, basin data dia*]
  sump.depth: [basin depth, sump depth, pit depth, depth]
  sump.material: [basin material, sump material, pit material]
  sump.vent.size: [vent]
  sump.inlet.size: [basin inlet, sump inlet]
  basin: [basin, sump size, pit size]
  pumps[0].solids: [solids, solid, sphere, solidos]
  pump head: [discharge head, disch head, outlet head]
  pumps[0].outlet_size: [disch*, outlet, descarga]
  duty: [gpm @*, gpm at, duty point]
  pumps[0].rated_flow: [gpm, gph, flow*, capacity, l/s]
  pumps[0].rated_head: [head, tdh, hd]
  pumps[0].power: [hp, horse power, kw, motor size, motor power]
  pumps[0].count: [qty, quantity, no of pumps, number of pumps, configuration, arrangement]
  controls.backup_power: [emergency power, emerg power, standby power, backup power]
  make and model: [basis of design, manufacturer model, manufacturer and model, make model, make and model, mfr model,
    mfr and model, mfg model]
  pumps[0].model: [model]
  pumps[0].make: [manufacturer, mfr, mfg, mfgr, manuf, make]
  remarks: [remark*, note*, comment*, accessories, specification*]
  location: [location, room]
  description: [service, serves, serving, type, description, system, application, fixture, equipment, name, item,
    function, duty, fluid]

# In a detail, a note or a calculation, the words before a figure.
labels:
  levels.rim: [rim, top of basin, top of pit, top of sump, top of wet well]
  levels.lowest_inlet: [inlet invert, inlet inv, invert in, inv in, influent invert, lowest inlet, inlet i e, inlet]
  levels.high_water: [high water alarm, high level alarm, high water level, high water, alarm on, alarm level, alarm,
    h w l, h w a]
  levels.lag_on: [lag pump on, lag pump start, lag on, second pump on, 2nd pump on, standby pump on, both pumps on]
  levels.pump_on: [lead pump on, lead pump start, lead on, pump on, pump start]
  levels.pump_off: [all pumps off, both pumps off, pumps off, pump off, pump stop, pumps stop]
  levels.bottom: [bottom of basin, bottom of pit, bottom of sump, bottom of wet well, basin bottom, sump bottom,
    pit bottom, sump floor, wet well floor]
  discharge.elevation: [discharge invert, discharge, point of connection]
  discharge.high_point: [high point]
  sump.diameter: [basin diameter, sump diameter, pit diameter, wet well diameter, basin dia, sump dia, pit dia]
  sump.depth: [basin depth, sump depth, pit depth, wet well depth]
  sump.vent.size: [vent size, vent pipe size, vent]
  sump.inlet.size: [inlet size, inlet pipe size, inlet pipe]
  discharge.size: [discharge pipe size, discharge pipe diameter, discharge pipe, discharge line, force main size,
    force main diameter, force main]
  discharge.length: [discharge pipe length, discharge length, force main length, length of discharge pipe,
    length of force main, developed length, length of pipe, pipe length]
  pumps[0].solids: [solids handling, solids size, solids]
  inflow.flow: [design inflow, design flow]
  stated.fixture_units: [total fixture units, total drainage fixture units, total dfu*, fixture units, total load]
  stated.inflow: [peak inflow, total inflow, peak flow, inflow]
  stated.drainage_area: [drainage area, tributary area]
  stated.static_head: [total static head, static head, static lift]
  stated.equivalent_length: [total equivalent length]
  stated.required_head: [total dynamic head, required head, total head, t d h]
  stated.discharge_velocity: [discharge velocity, force main velocity, pipe velocity, velocity]
  stated.usable_volume: [usable volume, working volume, operating volume, effective volume, drawdown volume]
  stated.cycle_time: [cycle time]

# The words after a size, as in 2" PVC VENT.
sized:
  sump.vent.size: [vent, vtr, v t r]
  sump.inlet.size: [inlet, influent]
  discharge.size: [discharge, force main, pumped discharge, pump discharge, pressure line]
  gravity_drain.size: [gravity drain, gravity line, gravity sewer, building drain, building sewer]
  pumps[0].solids: [solids, spherical solids]

# Words that say yes to a field, or give its choice after the equals sign.
says:
  controls.high_water_alarm=yes: [high water alarm, high level alarm, high water level alarm, high liquid alarm]
  controls.alternating=yes: [alternator, alternating, alternate lead, pumps alternate, pumps shall alternate]
  sump.airtight_cover=yes: [gas tight cover, air tight cover, gasketed cover, gas tight lid, air tight lid, sealed cover,
    gas tight steel cover, gasketed steel cover]
  sump.vent.through_roof=yes: [vent through roof, vent thru roof, vent through the roof, vent up through roof, vtr]
  pumps[0].grinder=yes: [grinder pump*]
  discharge.connection=top-wye: [wye from top, wye from above, wye from the top]

words:
  pit: [basin, sump, pit, wet well]
  bound: [min, minimum, max, maximum, at least, less than, more than, within, exceed*, up to, or]
  # In the same clause as a figure, these show that it may not be the design's.
  tentative: [try, trial, assum*, recommend*, typical*, for example, e g, would, previous*, was]
  multiplier: [x 10, x 100, x 1000, x 1 000, hundreds, thousands, tens]
  other gallons: [imperial gal*, imp gal*, uk gal*, igpm]
  denial: ["no", not, without, omit*, optional, n i c]
  not head: [npsh*, eff*, eta, rend*, power, kw, hp, bhp, p1, p2, potencia]
  not a model: [rpm, hz, npsh*, eff*, bep, gpm, lpm, min, max, iso, page, psi, ft, feet]
  chart: [curve*, curva*, performance, capacity, gpm, rendimiento]

# Each by the name that a filing gives it.
flow units:
  gph: [gph, gallons per hour, gal/h*, galones por hora]
  gpm: [gpm, usgpm, g p m, gallons per minute, gallons/min*, gal/min*, galones por minuto]
  L/min: [lpm, l/min*, liters per minute, litres per minute, liters/min*, litres/min*, litros por minuto]
  L/s: [lps, l/s, l/sec, liters per second, litres per second, litros por segundo]
  L/h: [lph, l/h, l/hr, liters per hour, litres per hour]
  m3/h: [m3/h*, m 3/h*, cubic meters per hour, cubic metres per hour, cu m/h*]
  # Not the gallon of a filing, so an axis in these is passed over.
  imperial: [imp, imperial, igpm, uk]
head units:
  ft: [ft, feet, foot, pies]
  m: [m, meters, metres, metros, mca]
  psi: [psi]
  kPa: [kpa]
