item: I20
title: Air-driven ejector
requirement: An air-driven ejector must have a relief pipe of at least 1-1/4 in, with its own stack through the roof.
instruction: Show a relief pipe of at least 1-1/4 in, with its own stack through the roof.
applies: first_stated(any(pump.pneumatic for pump in pumps), no)
applies_to: air-driven ejectors
review_if: yes
review: >
  The ejector is air-driven. See that the plans show a relief pipe of at least 1-1/4 in, with its own stack through
  the roof.
examples:
  - name: air-driven
    given: {pumps: [{pneumatic: yes}]}
    expect: review
  - name: an electric pump
    like: air-driven
    given: {pumps: [{count: 1}]}
    expect: not-applicable
