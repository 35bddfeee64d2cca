item: A3
title: Failure alarm
cites: [Mercer Island requirement (a)]
requirement: An outside alarm signals a failure of the pump system.
instruction: Provide an outside alarm that signals a failure of the pump system.
require: controls.failure_alarm
correction: Provide an outside alarm that signals a failure of the pump system. The filing shows none.
examples:
  - name: an outside alarm passes
    given: {controls: {failure_alarm: yes}}
    expect: pass
  - name: no alarm fails
    given: {controls: {failure_alarm: no}}
    expect: fail
  - name: a high water indicator does not stand in for it
    given: {controls: {high_water_alarm: yes}}
    expect: {missing: [controls.failure_alarm]}
