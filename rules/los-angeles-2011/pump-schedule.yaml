item: N6
title: Pump make, model and horsepower
cites: [LAPC 94.101.3.1, LAPC 94.103.2.3]
requirement: The plans must give the make, model and horsepower of each pump.
instruction: Schedule the make, model and horsepower of each pump on the plans.
require: all(given(pump.make, pump.model, pump.power) for pump in pumps)
correction: Schedule the make, model and horsepower of each pump on the plans.
examples:
  - name: the pump is fully scheduled
    given: {pumps: [{make: Sample Pump, model: S-50, power: 1/2 hp}]}
    expect: pass
  - name: a second pump needs its own entries
    given: {pumps: [{make: Sample Pump, model: S-50, power: 1/2 hp}, {make: Sample Pump, model: TBD}]}
    expect: {missing: ["pumps[1].model", "pumps[1].power"]}
  - name: an empty list of pumps does not pass
    given: {pumps: []}
    expect: {missing: [pumps]}
