item: H4
title: Time between starts
cites: [ConnDOT 12.6.2 step 6]
defect: cycling
requirement: >
  Each pump's shortest cycle meets its maker's limit on starts or, where that is not given, the manual's time for
  its size of motor.
instruction: >
  Store enough water between the start and stop levels to give each motor the time between starts that it needs.
let:
  with_makers_limit: "[pump for pump in pumps if stated(pump.max_starts_per_hour)]"
  by_motor_size: "[pump for pump in pumps if not stated(pump.max_starts_per_hour)]"
  over_makers_limit: "[pump for pump in with_makers_limit if pump.shortest_cycle_time < 1 h / pump.max_starts_per_hour]"
  under_table_time: >
    [pump for pump in by_motor_size if pump.shortest_cycle_time < lookup(cycle-times, round(pump.power, 1 kW))]
  table_times: "[lookup(cycle-times, round(pump.power, 1 kW)) for pump in under_table_time]"
require: >
  all(pump.shortest_cycle_time >= 1 h / pump.max_starts_per_hour for pump in with_makers_limit)
  and all(pump.shortest_cycle_time >= lookup(cycle-times, round(pump.power, 1 kW)) for pump in by_motor_size)
correction: >
  Lengthen the time between starts, by storing more water between the start and stop levels.
  {% for pump in over_makers_limit %}{{ pump | the | capitalize }} can restart every {{ pump.shortest_cycle_time }}, which is more
  often than its maker's limit of {{ pump.max_starts_per_hour }} an hour. {% endfor %}
  {% for pump in under_table_time %}{{ pump | the | capitalize }} has a motor of {{ pump.power | kW }} and can restart every
  {{ pump.shortest_cycle_time }}. {% if loop.last %}{% if loop.first %}That motor needs at least {{ table_times }}
  {% else %}Those motors need at least {{ table_times }} respectively {% endif %}between starts, unless the maker's
  data allow less.{% endif %}{% endfor %}
note: >
  The shortest cycle is four times the usable volume over the pump's flow (equation 12.4), with no credit for
  alternation. The manual's times are for preliminary design, and stop at 149 kW. A motor is rounded to the nearest
  kilowatt, so 15 hp is in the first band.
examples:
  # 7.5 cu m at 100 L/s: 4 x 7.5 / 0.1 = 300 s. Each further 0.1 m of range adds 0.5 min.
  - name: 15 hp rounds to 11 kW, for which exactly 5 min is enough
    given:
      sump: {length: 3 m, width: 2.5 m}
      levels: {pump_on: 11 m, pump_off: 10 m}
      pumps: [{count: 2, power: 15 hp, rated_flow: 100 L/s}]
    expect: pass
  - name: a motor between two bands takes the longer time
    like: 15 hp rounds to 11 kW, for which exactly 5 min is enough
    given: {pumps: [{model: H-12, power: 12 kW, rated_flow: 100 L/s}]}
    expect: fail
    says: ["Pump H-12 has a motor of 12 kW and can restart every 5 min", That motor needs at least 6.5 min]
  - name: a hair short prints the difference
    like: 15 hp rounds to 11 kW, for which exactly 5 min is enough
    given: {levels: {pump_on: 10.9998 m}}
    expect: fail
    says: [every 4.999 min, at least 5 min]
  - name: exactly 6.5 min is enough for 22 kW
    like: 15 hp rounds to 11 kW, for which exactly 5 min is enough
    given: {levels: {pump_on: 11.3 m}, pumps: [{power: 22 kW, rated_flow: 100 L/s}]}
    expect: pass
  - name: exactly 8 min is enough for 45 kW
    like: 15 hp rounds to 11 kW, for which exactly 5 min is enough
    given: {levels: {pump_on: 11.6 m}, pumps: [{power: 45 kW, rated_flow: 100 L/s}]}
    expect: pass
  - name: exactly 10 min is enough for 75 kW
    like: 15 hp rounds to 11 kW, for which exactly 5 min is enough
    given: {levels: {pump_on: 12 m}, pumps: [{power: 75 kW, rated_flow: 100 L/s}]}
    expect: pass
  - name: exactly 13 min is enough for 149 kW
    like: 15 hp rounds to 11 kW, for which exactly 5 min is enough
    given: {levels: {pump_on: 12.6 m}, pumps: [{power: 149 kW, rated_flow: 100 L/s}]}
    expect: pass
  - name: each motor is held to its own time
    like: 15 hp rounds to 11 kW, for which exactly 5 min is enough
    given:
      pumps:
        - {power: 45 kW, rated_flow: 100 L/s}
        - {power: 75 kW, rated_flow: 100 L/s}
        - {power: 149 kW, rated_flow: 100 L/s}
    expect: fail
    says: Those motors need at least 8 min, 10 min and 13 min respectively
  - name: a motor past the table goes to the checker
    like: exactly 13 min is enough for 149 kW
    given: {pumps: [{power: 150 kW, rated_flow: 100 L/s}]}
    expect: review
  - name: exactly the maker's 12 starts an hour is enough, whatever the motor
    like: 15 hp rounds to 11 kW, for which exactly 5 min is enough
    given: {pumps: [{power: 200 kW, rated_flow: 100 L/s, max_starts_per_hour: 12}]}
    expect: pass
  - name: a stricter maker governs too
    like: 15 hp rounds to 11 kW, for which exactly 5 min is enough
    given: {pumps: [{power: 15 hp, rated_flow: 100 L/s, max_starts_per_hour: 10}]}
    expect: fail
    says: limit of 10 an hour
  - name: the motor is asked for
    like: 15 hp rounds to 11 kW, for which exactly 5 min is enough
    given: {pumps: [{rated_flow: 100 L/s}]}
    expect: {missing: ["pumps[0].power"]}
