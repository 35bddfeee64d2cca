item: A1
title: Two pumps that alternate
cites: [Mercer Island requirement (a)]
requirement: The system has at least two pumps, and they alternate.
instruction: Provide at least two pumps, with controls that alternate them.
let:
  single_pump: pump_count < 2
require: pump_count >= 2 and controls.alternating
correction: >
  {% if single_pump %}Provide a second pump, with controls that alternate the two. The filing shows one pump.
  {% else %}Provide controls that alternate the pumps from one start to the next.
  The filing shows that they do not alternate.{% endif %}
examples:
  - name: exactly two alternating pumps are enough
    given: {pumps: [{count: 2}], controls: {alternating: yes}}
    expect: pass
  - name: two unlike pumps are two pumps
    given: {pumps: [{model: A}, {model: B}], controls: {alternating: yes}}
    expect: pass
  - name: one pump fails whatever its controls
    given: {pumps: [{model: A}]}
    expect: fail
    says: Provide a second pump
  - name: a standby that never leads is not alternating
    given: {pumps: [{count: 2}], controls: {alternating: no}}
    expect: fail
    says: they do not alternate
  - name: the controls are asked for
    given: {pumps: [{count: 2}]}
    expect: {missing: [controls.alternating]}
  - name: the pumps are asked for
    given: {controls: {alternating: yes}}
    expect: {missing: [pumps]}
