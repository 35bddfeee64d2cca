item: U5
title: Size of the discharge pipe
cites: [UPC 710.3, UPC 710.12, UPC 710.13]
defect: discharge-size
strictness: minimum
requirement: >
  With a water closet or urinal, the discharge must be at least 2 in for a single dwelling and 3 in elsewhere; 1-1/4
  in for a grinder, and 3/4 in for a macerating unit.
instruction: Provide a discharge pipe of the size that the code requires for this pump and building.
let:
  minimum: 3/4 in if macerates else 1-1/4 in if grinds else 2 in if project.occupancy == single-dwelling else 3 in
applies: takes_toilets or (sewage in service and (grinds or macerates))
applies_to: pumps that serve a water closet or urinal, grinders and macerating units
require: discharge.size >= 3 in or discharge.size >= minimum
correction: Make the discharge pipe at least {{ minimum }}. The plans show {{ discharge.size }}.
note: A grinder or a macerating unit must also have its maker's size of pipe.
examples:
  - name: a house at its limit
    given: {service: sewage, inflow: {fixtures: {water_closet: 1}}, project: {occupancy: single-dwelling}, discharge:
      {size: 2 in}}
    expect: pass
  - name: the same pipe in an office
    like: a house at its limit
    given: {project: {occupancy: commercial}}
    expect: fail
  - name: an office at its limit
    like: a house at its limit
    given: {project: {occupancy: commercial}, discharge: {size: 3 in}}
    expect: pass
  - name: a grinder at its limit
    like: a house at its limit
    given: {pumps: [{grinder: yes}], discharge: {size: 1-1/4 in}}
    expect: pass
  - name: a grinder under it
    like: a house at its limit
    given: {pumps: [{grinder: yes}], discharge: {size: 1 in}}
    expect: fail
  - name: a macerating unit at its limit
    like: a house at its limit
    given: {pumps: [{macerating: yes}], discharge: {size: 3/4 in}}
    expect: pass
  - name: no size
    like: a house at its limit
    given: {discharge: {size: TBD}}
    expect: missing
  - name: rainwater
    like: a house at its limit
    given: {service: rainwater}
    expect: not-applicable
