item: H1
title: Number of pumps
cites: [ConnDOT 12.6.2 step 2]
requirement: The station has at least two pumps, and each can lift water to the discharge.
instruction: Provide at least two pumps, each able to lift the water to the discharge.
let:
  single_pump: pump_count < 2
  idle: "[pump for pump in pumps if pump.delivery == 0]"
require: not single_pump and all(pump.delivery > 0 for pump in pumps)
correction: >
  {% if single_pump %}Provide at least two pumps. The filing shows one.
  {% else %}Provide pumps that can each lift the water to the top of the discharge pipe.{% endif %}
  {% for pump in idle %}{{ pump | the | capitalize }} has too little head, and delivers nothing. {% endfor %}
note: The manual expects as many as five where the highway is continuously depressed.
examples:
  - name: exactly two pumps are enough
    given: {pumps: [{count: 2, rated_flow: 100 L/s}]}
    expect: pass
  - name: one pump is not
    given: {pumps: [{model: H-1}]}
    expect: fail
    says: The filing shows one
  - name: a pump that cannot reach the discharge does not count
    given:
      levels: {pump_off: 10 m}
      discharge: {elevation: 16 m}
      pumps: [{model: H-1, rated_flow: 100 L/s}, {model: H-2, shutoff_head: 5 m}]
    expect: fail
    says: Pump H-2 has too little head
  - name: a pump with no curve or rated flow is asked about
    given: {pumps: [{count: 2}]}
    expect: missing
