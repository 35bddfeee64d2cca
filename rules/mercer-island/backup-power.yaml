item: A2
title: Backup power
cites: [Mercer Island requirement (a)]
requirement: The pumps have an emergency power supply on the site.
instruction: Provide an emergency power supply on the site to run the pumps through an outage.
require: controls.backup_power
correction: Provide an emergency power supply on the site to run the pumps through an outage. The filing shows none.
examples:
  - name: backup power on site passes
    given: {controls: {backup_power: yes}}
    expect: pass
  - name: utility power alone fails
    given: {controls: {backup_power: no}}
    expect: fail
  - name: silence is not a generator
    given: {service: rainwater}
    expect: {missing: [controls.backup_power]}
