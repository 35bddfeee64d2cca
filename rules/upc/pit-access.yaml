item: U41
title: Access to the pumps
cites: [UPC 710.6]
requirement: The pumps of a sewage sump must be within reach for inspection and repair.
instruction: Place the pit where its pumps can be reached for inspection and repair.
if_unstated: skip
applies: takes_waste
applies_to: sumps that receive sewage or effluent
require: sump.accessible
correction: Place the pit where its pumps can be reached for inspection and repair.
note: Access is read on the plans, so it is not asked for.
examples:
  - name: within reach
    given: {service: sewage, sump: {accessible: yes}}
    expect: pass
  - name: out of reach
    given: {service: sewage, sump: {accessible: no}}
    expect: fail
  - name: access left out
    given: {service: sewage}
    expect: not-applicable
  - name: rainwater
    given: {service: rainwater, sump: {accessible: no}}
    expect: not-applicable
