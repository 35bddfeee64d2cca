item: D13
title: Vent through the roof
cites: [LAPC 94.710.7]
defect: vent
requirement: The sump must be vented through the roof.
instruction: Vent the sump, and show the vent running up through the roof.
require: sump.vent.through_roof
correction: Vent the sump and carry the vent up through the roof. The plans show no vent that reaches the roof.
note: The list asks this of every sump, and sets no size for the vent.
examples:
  - name: the vent runs through the roof
    given: {sump: {vent: {through_roof: yes}}}
    expect: pass
  - name: it ends elsewhere
    given: {sump: {vent: {size: 2 in, through_roof: no}}}
    expect: fail
  - name: a size alone does not say where it ends
    given: {sump: {vent: {size: 2 in}}}
    expect: {missing: [sump.vent.through_roof]}
