item: U17
title: Alarm
cites: [UPC 710.9]
defect: failure-alarm
requirement: In public use, an audible and visual alarm must report a failed or overloaded pump.
instruction: Provide a readily accessible audible and visual alarm that reports a failed or overloaded pump.
applies: takes_waste and public_use
applies_to: sewage and effluent sumps in public use
require: controls.failure_alarm and local.alarm_heard_and_seen
correction: Provide a readily accessible audible and visual alarm that reports a failed or overloaded pump.
note: The sentence follows the one on two pumps, so it is read as binding public use alone.
examples:
  - name: heard and seen
    given: {service: sewage, project: {occupancy: public}, controls: {failure_alarm: yes}, local:
      {alarm_heard_and_seen: yes}}
    expect: pass
  - name: none
    like: heard and seen
    given: {controls: {failure_alarm: no}}
    expect: fail
  - name: a light alone
    like: heard and seen
    given: {local: {alarm_heard_and_seen: no}}
    expect: fail
  - name: nothing is said
    like: heard and seen
    given: {controls: {failure_alarm: TBD}}
    expect: missing
  - name: a house
    like: heard and seen
    given: {project: {occupancy: single-dwelling}}
    expect: not-applicable
