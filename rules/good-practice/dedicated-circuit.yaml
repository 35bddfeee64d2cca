item: G9
title: Dedicated circuit
cites: ["Illinois Extension, Sizing Up a Sump Pump"]
requirement: The pumps have a circuit and breaker of their own.
instruction: Put the pumps on a circuit and breaker of their own.
require: controls.dedicated_circuit
correction: >
  Put the sump on a circuit and breaker of its own, so that another load cannot trip it. The filing shows none.
examples:
  - name: a circuit of its own passes
    given: {controls: {dedicated_circuit: yes}}
    expect: pass
  - name: a shared circuit fails
    given: {controls: {dedicated_circuit: no}}
    expect: fail
  - name: the circuit is asked for
    given: {service: subsoil}
    expect: {missing: [controls.dedicated_circuit]}
