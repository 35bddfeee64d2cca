item: N1
title: License number and signature
cites: [LAPC 94.101.3.2, LAPC 94.101.3.6, LAPC 94.103.2.2, Business and Professions Code 6735.4]
scope: filing
requirement: >
  Every sheet must carry the license number and signature of the architect, engineer or contractor responsible.
instruction: >
  Have the California-licensed architect, engineer or contractor responsible for the design sign every sheet and put
  the license number on it.
let:
  unsigned: "[sheet for sheet in plans.sheets if not sheet.signed]"
  unnumbered: "[sheet for sheet in plans.sheets if not stated(sheet.license)]"
require: all(sheet.signed and given(sheet.license) for sheet in plans.sheets)
correction: >
  Have the California-licensed architect, engineer or contractor responsible for the design sign every sheet and
  put the license number on it. The signature is missing from {{ unsigned | the }}.
  {% if unnumbered %}No license number is given for {{ unnumbered | the }}.{% endif %}
note: The license is not looked up, so its standing and classification are for the checker to confirm.
examples:
  - name: every sheet is signed and numbered
    given: {plans: {sheets: [{number: P-1, license: M 00000, signed: yes}]}}
    expect: pass
  - name: the unsigned sheet is named
    given:
      plans:
        sheets: [{number: P-1, license: M 00000, signed: yes}, {number: P-2, license: M 00000, signed: no}]
    expect: fail
    says: missing from sheet P-2.
  - name: a sheet that lacks both is told of both
    given: {plans: {sheets: [{number: P-1, signed: no}]}}
    expect: fail
    says: No license number is given for sheet P-1.
  - name: a license that is pending is asked for
    given: {plans: {sheets: [{number: P-1, license: pending, signed: yes}]}}
    expect: {missing: ["plans.sheets[0].license"]}
  - name: an empty list of sheets does not pass
    given: {plans: {sheets: []}}
    expect: {missing: [plans.sheets]}
