item: N9
title: Sump material or model
cites: [LAPC 94.101.15.4, LAPC 94.101.15.5]
requirement: >
  The plans must say what the sump is made of, or identify a prefabricated one by maker, model and research report.
instruction: Say what the sump is made of, or identify a prefabricated one by maker, model and research report.
let:
  prefabricated: >
    stated(sump.prefabricated.make) or stated(sump.prefabricated.model)
    or stated(sump.prefabricated.research_report)
  identified: given(sump.prefabricated.make, sump.prefabricated.model, sump.prefabricated.research_report)
require: given(sump.material) or (prefabricated and identified)
correction: Say what the sump is made of, or identify a prefabricated one by maker, model and research report.
examples:
  - name: the material is enough
    given: {sump: {material: concrete}}
    expect: pass
  - name: so is a prefabricated sump, fully named
    given: {sump: {prefabricated: {make: Sample Basin, model: F-36, research_report: RR 00000}}}
    expect: pass
  - name: a make and model are not enough without the report
    given: {sump: {prefabricated: {make: Sample Basin, model: F-36}}}
    expect: {missing: [sump.material, sump.prefabricated.research_report]}
  - name: with neither, the material is asked for
    given: {}
    expect: {missing: [sump.material]}
