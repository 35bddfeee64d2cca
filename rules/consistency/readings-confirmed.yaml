item: K40
title: Figures read from the plans
scope: filing
requirement: Each figure read from the plans must be confirmed by a person, and the sheets and the filing must agree.
instruction: Confirm each figure that was read from the plans, and make the sheets and the filing agree.
if_unstated: ask
applies: has_readings
applies_to: filings that were read from PDFs
require: readings_settled
correction: Confirm each figure that was read from the plans, and make the sheets and the filing agree.
examples:
  - name: a confirmed reading that the filing repeats
    given:
      id: SE-1
      sump: {diameter: 3 ft}
      pdfs: {readings: [{system: SE-1, path: sump.diameter, value: 36 in, file: plans.pdf, status: confirmed}]}
    expect: pass
  - name: a reading that nobody has looked at
    like: a confirmed reading that the filing repeats
    given: {pdfs: {readings: [{system: SE-1, path: sump.diameter, value: 36 in, file: plans.pdf}]}}
    expect: {missing: [pdfs.readings]}
    says: 1 reading has not been confirmed.
  - name: the filing differs from the sheet
    like: a confirmed reading that the filing repeats
    given: {sump: {diameter: 30 in}}
    expect: {missing: [pdfs.readings]}
    says: The sump diameter of SE-1 is 36 in on page 1 of plans.pdf, but 30 in in the filing.
  - name: a filing that was typed
    given: {id: SE-1}
    expect: not-applicable
