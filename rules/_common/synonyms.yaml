# Other words for the choices of a filing, as schedules and permits write them.
# Case, marks, plurals and the order of words do not count. List no word that could mean something else.

# Single words that count as one another wherever they stand. Those under "nothing" are passed over.
same words:
  nothing: [a, an, the, to, of, deg, degree, pipe, piping, tube, tubing, type, fitting, std, standard, existing, new]
  bend: [elbow, ell]
  schedule: [sch, sched, schd]
  dr: [sdr]
  galvanized: [galvanised, galv]
  fiberglass: [fibreglass]
  aluminum: [aluminium]
  lavatory: [lavatories]
  branch: [branches]
  gray: [grey]
  valve: [vlv]

numbers:
  0: [none, zero]
  1: [one]
  2: [two]
  3: [three]
  4: [four]
  5: [five]
  6: [six]
  7: [seven]
  8: [eight]
  9: [nine]
  10: [ten]
  11: [eleven]
  12: [twelve]

pump counts:
  1: [simplex, single, simplex pump, simplex system]
  2: [duplex, dual, twin, duplex pump, duplex system, duty standby, lead lag]
  3: [triplex, triple, triplex pump, triplex system]
  4: [quadruplex, quadplex, quad]

services:
  sewage: [sanitary, foul, foul water, foul drainage, foul sewage, wastewater, waste water, sanitary sewage,
    sanitary waste, sanitary wastewater, sanitary drainage, raw sewage, domestic sewage, domestic wastewater,
    blackwater, black water, sewerage, sewage ejector]
  rainwater: [storm, stormwater, storm water, rain, rain water, storm drainage, storm runoff, stormwater runoff, runoff,
    surface water, surface drainage, surface runoff, roof drainage, site drainage]
  subsoil: [groundwater, ground water, subsoil drainage, subsurface drainage, subsurface water, foundation drain,
    foundation drainage, footing drain, footing drainage, drain tile, weeping tile, subdrain, underdrain, seepage]
  effluent: [septic effluent, septic tank effluent, treated effluent, graywater, greywater, gray water]
  elevator-pit: [elevator, elevator sump, elevator pit sump, elevator shaft, elevator hoistway, hoistway, lift pit]

fixtures:
  water_closet: [wc, toilet, commode, water closet 1.6 gpf, water closet 1.28 gpf]
  urinal: [ur, wall urinal, stall urinal]
  lavatory: [lav, wash basin, washbasin, hand basin, wash hand basin, hand sink, bathroom sink, vanity, vanity sink]
  bathtub: [bath, tub, bath tub, tub shower, bathtub shower, tub with shower, bathtub with shower, whirlpool tub]
  shower: [shower stall, shower head, stall shower]
  floor_drain: [fd]
  kitchen_sink: [ks, domestic kitchen sink]
  dishwasher: [dw, dish washer, dishwashing machine]
  laundry_sink: [laundry tray, laundry tub, utility sink, utility tub]
  clothes_washer: [washing machine, washer, automatic clothes washer, laundry washer, washer box]
  mop_sink: [service sink, mop basin, janitor sink, janitor's sink, slop sink, mop receptor, cleaner's sink]
  clinical_sink: [clinic sink, flushing rim sink]
  drinking_fountain: [df, water fountain, water cooler, electric water cooler, ewc]
  floor_sink: [fs]
  nonwater_urinal: [waterless urinal, waterfree urinal]
  bathroom_group: [bath group, full bath, full bathroom]

fittings:
  bend_45: [45, 45s, 1/8 bend, eighth bend]
  bend_90: [90, 90s, 1/4 bend, quarter bend, 90 short radius bend, 90 regular bend]
  bend_22: [22.5, 22.5 bend, 22 1/2 bend, 1/16 bend, sixteenth bend]
  bend_90_long: [long sweep, long sweep 90, long sweep 90 bend, long radius 90, long radius bend, lr 90, lr 90 bend,
    lr bend, long turn 90, long turn bend]
  tee_run: [tee through, tee thru, tee straight, tee flow through, tee line flow, tee straight run, tee through flow]
  tee_branch: [tee branch flow, tee side, tee side outlet, tee through side]
  wye: [y, wye branch, y branch, 45 wye, 45 lateral]
  coupling: [union, coupler, quick disconnect]
  reducer: [contraction, sudden contraction, concentric reducer, eccentric reducer]
  increaser: [expansion, enlargement, enlarger, expander, sudden expansion, sudden enlargement]
  entrance: [entry, entrance loss, entry loss]
  exit: [exit loss, outlet loss]

valves:
  check: [backwater, backwater valve, swing check, swing check valve, ball check, ball check valve, spring check,
    spring check valve, silent check, silent check valve, wafer check, wafer check valve, flapper check,
    flapper check valve, non-return, non-return valve, nrv, reflux valve, cv]
  gate: [sluice, sluice valve, knife gate, knife gate valve, resilient wedge gate, resilient wedge gate valve, gv]
  ball: [full port ball, full port ball valve, true union ball, true union ball valve]
  plug: [eccentric plug, eccentric plug valve]
  air-release: [arv, air valve, air relief, air relief valve, air vacuum valve, air vacuum, combination air valve,
    air release vacuum valve]

connections:
  top-wye: [wye from top, wye on top, wye at top, y from above, top entry wye]
  side-wye: [wye on side, wye at side, side entry wye]
  tee: [sanitary tee, san tee]
  none: ["no"]
  manhole: [mh, maintenance hole, discharge manhole, receiving manhole]

destinations:
  sewer: [sanitary sewer, public sewer, city sewer, municipal sewer, foul sewer, gravity sewer, building sewer,
    sewer main, public sanitary sewer, sewer lateral]
  storm-drain: [storm sewer, public storm drain, city storm drain, storm main, storm system, surface water sewer,
    stormwater drain, catch basin]
  street: [curb, kerb, gutter, curb face, street gutter, curb and gutter]
  pressure-sewer: [low pressure sewer, pressure main, common force main, public force main, pressurized sewer]
  septic-tank: [septic]
  drain-field: [leach field, leaching field, absorption field, soil absorption field, disposal field, mound,
    sand mound, leach bed]
  dry-well: [soakaway, soak pit, seepage pit]
  daylight: [grade, at grade, ground, splash block, yard, lawn, swale]
  watercourse: [creek, stream, river, lake, ditch]

occupancies:
  single-dwelling: [single family, single family dwelling, single family residence, single family home, sfr, sfd, house,
    one family dwelling]
  multi-dwelling: [multi family, multifamily, multi family dwelling, multiple dwelling, apartment, apartment building,
    condominium, two family dwelling]
  commercial: [office, office building, retail, business, mercantile, warehouse, factory]

sump materials:
  concrete: [precast concrete, precast, reinforced concrete, cast in place concrete, poured concrete, conc,
    precast reinforced concrete]
  fiberglass: [frp, grp, fiber glass, fiberglass reinforced polyester, fiberglass reinforced plastic]
  polyethylene: [hdpe, pe, poly, high density polyethylene]
  polypropylene: [pp]
  masonry: [brick, cmu, concrete block]
  steel: [galvanized steel, carbon steel, coated steel]
  stainless-steel: [stainless, ss]
  cast-iron: [ci]

pipe materials:
  cast-iron: [ci, cisp, no-hub, no-hub cast iron, hubless cast iron, cast iron soil, service weight cast iron]
  ductile-iron: [dip, di, ductile, ductile iron class 350, class 350 dip]
  cement-lined: [cement lined ductile iron, cement lined dip, cement lined cast iron, cldi, cldip, dicl, cml dip]
  black-iron: [black steel]
  steel: [carbon steel, schedule 40 steel]
  galvanized-steel: [galvanized, galvanised steel, galvanized iron, gi, schedule 40 galvanized steel]
  stainless-steel: [stainless, ss]
  copper: [cu]
  copper-type-k: [copper k]
  copper-type-l: [copper l]
  copper-type-m: [copper m]
  pvc: [pvc schedule 40, pvc sch 40, schedule 40 pvc, sch 40 pvc, pvc 40, pvc dwv, pvc dwv schedule 40, upvc,
    polyvinyl chloride]
  pvc-schedule-80: [pvc sch 80, sch 80 pvc, pvc 80]
  pvc-sdr21: [pvc class 200]
  pvc-sdr26: [pvc class 160]
  pvc-c900: [c900, awwa c900, awwa c900 pvc]
  cpvc: [cpvc schedule 40]
  abs: [abs schedule 40, abs sch 40, schedule 40 abs, abs dwv]
  hdpe: [polyethylene, pe, high density polyethylene]
  hdpe-dr7: [pe dr 7, polyethylene dr 7, hdpe ips dr 7, hdpe pe4710 dr 7]
  hdpe-dr9: [pe dr 9, polyethylene dr 9, hdpe ips dr 9, hdpe pe4710 dr 9]
  hdpe-dr11: [pe dr 11, polyethylene dr 11, hdpe ips dr 11, hdpe pe4710 dr 11]
  hdpe-dr13.5: [pe dr 13.5, polyethylene dr 13.5, hdpe ips dr 13.5, hdpe pe4710 dr 13.5]
  hdpe-dr17: [pe dr 17, polyethylene dr 17, hdpe ips dr 17, hdpe pe4710 dr 17]
  hdpe-dr21: [pe dr 21, polyethylene dr 21, hdpe ips dr 21, hdpe pe4710 dr 21]
  hdpe-dr26: [pe dr 26, polyethylene dr 26, hdpe ips dr 26, hdpe pe4710 dr 26]
  pex: [pex-a, pex-b, cross-linked polyethylene]
  concrete: [rcp, reinforced concrete]
  clay: [vcp]

covers:
  none: ["no", open, uncovered]
  grate: [grating, grated, open grate, perforated, slotted]
  solid: [plain, fitted, removable, loose]
  airtight: [gastight, gas tight, air tight, gasketed, sealed, bolted and gasketed]

soils:
  sand: [sandy, sandy soil]
  clay: [clay soil, clayey]

storm types:
  I: ["1"]
  IA: [1A]
  II: ["2"]
  III: ["3"]

runoff methods:
  sbuh: [santa barbara, santa barbara urban hydrograph]
  rational: [rational formula]

decisions:
  pass: [passed]
  fail: [failed]
  waive: [waived, waiver]

kinds of fact:
  yes-no: [yes or no, boolean]
  percent: [percentage]
  intensity: [rainfall rate, rainfall intensity]
  rise-rate: [rate of rise]
  reference: [approval, sheet]
