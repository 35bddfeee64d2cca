item: N8
title: Approved sump material
cites: [LAPC 94.710.8, LAPC 94.103.4]
defect: sump-material
requirement: >
  The sump must be concrete or metal, or else be approved by the city's Mechanical Testing Laboratory or another
  agency that the city recognizes.
instruction: >
  Use a concrete or metal sump, or submit its approval by the city's Mechanical Testing Laboratory or another agency
  that the city recognizes.
let:
  concrete_or_metal: sump.material in [concrete, metal, steel, stainless-steel, cast-iron, aluminum]
  laboratory: [Mechanical Testing Laboratory, Mechanical Testing Lab]
  city: [Los Angeles, LA, L.A., LADBS]
  by_the_city: >
    any(sump.approval == name for name in laboratory)
    or (mentions(sump.approval, laboratory) and mentions(sump.approval, city))
  recognized: by_the_city or mentions(sump.approval, recognized_agencies)
  needs_approval: not concrete_or_metal
review_if: (sump.approval and not recognized) if needs_approval else no
review: >
  The sump is made of {{ sump.material }}, and its approval is given as “{{ sump.approval }}”. Confirm that this
  comes from an agency that the city recognizes.
require: given(sump.approval) if needs_approval else yes
correction: >
  Submit the approval of the sump by the city's Mechanical Testing Laboratory or another agency that the city
  recognizes, or change to a concrete or metal sump. The sump shown is made of {{ sump.material }}, and no approval
  is on file.
why_asked: >
  {% if needs_approval %}The sump shown is made of {{ sump.material }}, so name the agency that approved it.{% endif %}
note: Only the city's own laboratory passes without review, unless the office has added other agencies to its rules.
examples:
  - name: concrete needs no approval
    given: {sump: {material: concrete}}
    expect: pass
  - name: steel is a metal
    given: {sump: {material: steel, approval: no}}
    expect: pass
  - name: fiberglass is approved by the city's laboratory
    given: {sump: {material: fiberglass, approval: "Mechanical Testing Lab, City of Los Angeles, RR 00000"}}
    expect: pass
  - name: the laboratory's name alone is the city's
    given: {sump: {material: fiberglass, approval: Mechanical Testing Laboratory}}
    expect: pass
  - name: another laboratory is for the checker to judge
    given: {sump: {material: polyethylene, approval: Sample Mechanical Testing Laboratory}}
    expect: review
    says: made of polyethylene
  - name: an approval that is pending is not on file
    given: {sump: {material: fiberglass, approval: pending at the Los Angeles City Mechanical Testing Laboratory}}
    expect: fail
  - name: fiberglass with no word of approval is asked for it
    given: {sump: {material: fiberglass}}
    expect: {missing: [sump.approval]}
    says: made of fiberglass
  - name: the material is asked for before any approval
    given: {}
    expect: {missing: [sump.material]}
