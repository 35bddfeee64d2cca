item: K11
title: Declared bore and Hazen-Williams C
requirement: A bore or Hazen-Williams C that the designer declares should be the one that the check uses.
instruction: Redo the calculations with the pipe bore and Hazen-Williams C that the rules in force fix.
let:
  other_bore: discharge.inside_diameter != bore
  other_c: discharge.hazen_williams_c != hazen_williams_c
applies: stated(other_bore) or stated(other_c)
applies_to: filings that declare a bore or a Hazen-Williams C
review_if: first_stated(other_bore, no) or first_stated(other_c, no)
review: >
  {% if other_bore %}The designer takes the bore of the discharge pipe as {{ discharge.inside_diameter }}, but the
  rules in force fix it at {{ bore }}.{% endif %}
  {% if other_c %}The designer takes Hazen-Williams C as {{ discharge.hazen_williams_c }}, but the rules in force
  fix it at {{ hazen_williams_c }}.{% endif %}
  This check followed the rules, so its flows and heads may differ from the designer's. Decide whether the
  calculations need redoing.
examples:
  - name: where no pack fixes them, the declared figures are used
    given: {discharge: {material: pvc, size: 2 in, inside_diameter: 2.067 in, hazen_williams_c: 140}}
    expect: pass
  - name: a pack fixes another C
    like: where no pack fixes them, the declared figures are used
    given: {rules: [los-angeles-2011], discharge: {inside_diameter: ""}}
    expect: review
    says: C as 140, but the rules in force fix it at 150.
  - name: a pack fixes the nominal bore
    like: where no pack fixes them, the declared figures are used
    given: {rules: [los-angeles-2011], discharge: {hazen_williams_c: 150}}
    expect: review
    says: fix it at 2 in. This check
  - name: nothing is declared
    given: {discharge: {material: pvc, size: 2 in}}
    expect: not-applicable
