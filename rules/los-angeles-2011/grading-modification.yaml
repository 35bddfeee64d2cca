item: N11
title: Grading modification
cites: [LAMC 91.7013.10]
requirement: Site drainage may go to a sump only under a modification approved by Grading.
instruction: Obtain Grading's approval of a modification that lets the site drain to a sump, and submit a copy.
applies: rainwater in service
applies_to: sumps that receive rainwater
require: approvals.grading_modification
correction: >
  Obtain Grading's approval of a modification that lets the site drain to a sump, and submit a copy.
  No approved modification is on file.
examples:
  - name: the modification has a number
    given: {service: rainwater, approvals: {grading_modification: SAMPLE-MOD-1}}
    expect: pass
  - name: one that is pending is not on file
    given: {service: [rainwater, subsoil], approvals: {grading_modification: pending}}
    expect: fail
  - name: a filing that does not say is asked
    given: {service: rainwater}
    expect: {missing: [approvals.grading_modification]}
  - name: an ejector needs none
    given: {service: sewage}
    expect: not-applicable
