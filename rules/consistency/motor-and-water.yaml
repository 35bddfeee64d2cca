item: K17
title: Motor against the water's power
requirement: A pump's motor should be stronger than the power that the pump gives the water.
instruction: Confirm the motor power and the pump curve, and their units.
slip: yes
let:
  comparable: "[pump for pump in pumps if stated(pump.power, pump.water_power)]"
  too_weak: "[pump for pump in comparable if pump.power < pump.water_power]"
  # No pump of this kind does better than about 90%, and even a small one reaches 15%.
  too_good: "[pump for pump in pumps if first_stated(pump.efficiency > 92% or pump.efficiency < 10%, no)]"
applies: count(comparable) + count(too_good) > 0
applies_to: pumps whose motor and duty are both known
review_if: count(too_weak) + count(too_good) > 0
review: >
  {% for pump in too_weak %}{{ pump | the | capitalize }} would give the water {{ pump.water_power }}, before any loss,
  and its motor is {{ pump.power }}. {% endfor %}
  {% for pump in too_good %}An efficiency of {{ pump.efficiency }} is that of no such pump. {% endfor %}
  Confirm the motor and the pump's figures, and their units.
examples:
  # 85 gpm x 25 ft / 3,960 = 0.54 hp.
  - name: the motor covers it
    given: {pumps: [{power: 1 hp, rated_flow: 85 gpm @ 25 ft}]}
    expect: pass
  - name: it does not
    given: {pumps: [{power: 0.05 hp, rated_flow: 85 gpm @ 25 ft}]}
    expect: review
    says: give the water 0.54 hp
  - name: with no duty there is nothing to compare
    given: {pumps: [{power: 0.05 hp}]}
    expect: not-applicable
