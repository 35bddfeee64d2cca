item: N2
title: Job address on each sheet
cites: [LAPC 94.103.2.3]
scope: filing
requirement: Every sheet must carry the job address.
instruction: Put the job address on every sheet.
let:
  misaddressed: "[sheet for sheet in plans.sheets if not same_address(sheet.address, project.address)]"
require: all(same_address(sheet.address, project.address) for sheet in plans.sheets)
correction: >
  Put the job address, {{ project.address }}, on every sheet.
  {% for sheet in misaddressed %}{{ sheet | the | capitalize }} reads “{{ sheet.address }}”. {% endfor %}
examples:
  - name: case, abbreviation and the town make no difference
    given:
      project: {address: "100 Example Street, Los Angeles, CA 90012"}
      plans: {sheets: [{number: P-1, address: 100 EXAMPLE ST.}]}
    expect: pass
  - name: another street number is another job
    like: case, abbreviation and the town make no difference
    given: {plans: {sheets: [{number: P-1, address: 1000 Example Street}]}}
    expect: fail
    says: Sheet P-1 reads “1000 Example Street”.
  - name: a sheet with no address is asked for one
    like: case, abbreviation and the town make no difference
    given: {plans: {sheets: [{number: P-1}]}}
    expect: {missing: ["plans.sheets[0].address"]}
  - name: the job's own address is asked for
    given: {plans: {sheets: [{number: P-1, address: 100 Example Street}]}}
    expect: {missing: [project.address]}
