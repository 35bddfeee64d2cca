item: K14
title: Bore against the pipe's size
requirement: A declared bore must be one that a pipe of that size can have.
instruction: Correct the inside diameter of the discharge pipe, or its size.
slip: yes
applies: stated(discharge.inside_diameter, discharge.size)
applies_to: pipes whose size and bore are both given
# The thickest plastic is about 0.75 of its size inside, and 1/2 in Schedule 40 is 1.24.
require: 0.65 * discharge.size <= discharge.inside_diameter <= 1.35 * discharge.size
correction: >
  Correct the inside diameter of the discharge pipe, or its size. No {{ discharge.size }} pipe has a bore of
  {{ discharge.inside_diameter }}.
examples:
  - name: Schedule 40
    given: {discharge: {size: 1/2 in, inside_diameter: 0.622 in}}
    expect: pass
  - name: the bore of another pipe
    given: {discharge: {size: 3/4 in, inside_diameter: 2 in}}
    expect: fail
    says: No 3/4 in pipe has a bore of 2 in.
  - name: each run is compared
    given: {discharge: {size: 3 in, further: [{size: 4 in, inside_diameter: 0.4 in}]}}
    expect: fail
    says: This concerns the further run.
  - name: no bore is declared
    given: {discharge: {size: 2 in}}
    expect: not-applicable
