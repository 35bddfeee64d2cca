item: E1
title: Size of the plan sheets
cites: ["LADBS correction list, note on the examples"]
scope: filing
requirement: The plans must be on sheets larger than 8-1/2 x 11 in.
instruction: Submit the plans on drawing sheets larger than 8-1/2 x 11 in.
let:
  letter_width: 8-1/2 in
  letter_height: 11 in
  covers_letter: plans.sheet_size.short_side >= letter_width and plans.sheet_size.long_side >= letter_height
  exceeds_letter: plans.sheet_size.short_side > letter_width or plans.sheet_size.long_side > letter_height
require: covers_letter and exceeds_letter
correction: >
  Resubmit the plans on full-size drawing sheets, larger than {{ letter_width }} x {{ letter_height }}. This set is
  on {{ plans.sheet_size.short_side }} x {{ plans.sheet_size.long_side }} paper.
examples:
  - name: drawing sheets
    given: {plans: {sheet_size: 24 in x 36 in}}
    expect: pass
  - name: exactly letter size is too small, whichever way it is turned
    given: {plans: {sheet_size: 11 in x 8.5 in}}
    expect: fail
    says: on 8-1/2 in x 11 in paper
  - name: A4 is longer but narrower
    given: {plans: {sheet_size: A4}}
    expect: fail
  - name: the size is asked for
    given: {}
    expect: {missing: [plans.sheet_size]}
