item: U23
title: Air-driven ejector
cites: [UPC 710.10, UPC 710.11]
requirement: >
  An air-driven ejector must have a vent of its own, and an air tank of the ejectors' volume at 2 psi for each foot of
  lift.
instruction: Show a vent of its own, and an air tank of the ejectors' volume at 2 psi for each foot of lift.
applies: first_stated(any(pump.pneumatic for pump in pumps), no)
applies_to: air-driven ejectors
review_if: yes
review: >
  The ejector is air-driven. See that the plans show a vent of its own, and an air tank of the ejectors' volume at 2
  psi for each foot of lift.
examples:
  - name: air-driven
    given: {pumps: [{pneumatic: yes}]}
    expect: review
  - name: an electric pump
    like: air-driven
    given: {pumps: [{count: 1}]}
    expect: not-applicable
