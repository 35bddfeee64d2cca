item: A4
title: High water indicator
cites: [Mercer Island requirement (a)]
requirement: An alarm or indicator signals high water in the sump.
instruction: Provide an alarm or indicator that signals high water in the sump.
require: controls.high_water_alarm
correction: Provide an alarm or indicator that signals high water in the sump. The filing shows none.
examples:
  - name: an indicator passes
    given: {controls: {high_water_alarm: yes}}
    expect: pass
  - name: no indicator fails
    given: {controls: {high_water_alarm: no}}
    expect: fail
  - name: a failure alarm does not stand in for it
    given: {controls: {failure_alarm: yes}}
    expect: {missing: [controls.high_water_alarm]}
