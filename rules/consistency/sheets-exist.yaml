item: K6
title: References to sheets
requirement: Each sheet that the filing refers to must be in the set.
instruction: Add each sheet that is referred to, or correct the reference.
let:
  not_in_set: "[reference for reference in sheet_references if not reference.listed]"
applies: any(stated(reference.listed) for reference in sheet_references)
applies_to: filings that list their sheets and refer to them
require: all(reference.listed for reference in sheet_references)
correction: >
  Add each sheet that is referred to, or correct the reference.
  {% for reference in not_in_set %}For {{ reference | the }} the filing points to sheet {{ reference.sheet }}, which
  is not in the set. {% endfor %}
examples:
  - name: a detail is on its sheet
    given: {plans: {sheets: [{number: P-1}, {number: P-2}]}, shown: {riser_diagram: 4/P-2}}
    expect: pass
  - name: the sheet is not in the set
    like: a detail is on its sheet
    given: {shown: {plot_plan: P-3}}
    expect: fail
    says: reference. For the plot plan the filing points to sheet P-3, which is not in the set.
  - name: a page of the calculations names no sheet
    given: {plans: {sheets: [{number: P-1}]}, shown: {system_curve: calculations p. 3}}
    expect: not-applicable
  - name: with no list of sheets there is nothing to compare
    given: {shown: {plot_plan: P-3}}
    expect: not-applicable
