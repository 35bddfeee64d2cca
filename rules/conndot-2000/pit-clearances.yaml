item: H6
title: Clearances in the pump pit
cites: [ConnDOT 12.6.2 step 4]
requirement: The pit gives the pumps the clearances that their maker or the Hydraulic Institute recommends.
instruction: >
  Dimension the clearances round each pump, and show that they meet the maker's or the Hydraulic Institute's
  figures.
review_if: yes
review: >
  Compare the pit with the maker's dimensions or the Hydraulic Institute's chart (figures 12-17 and 12-18): the spacing
  of the pumps, their distance from the back wall, trash rack and any obstruction, and the height of each bell over the
  floor.{% if pit_width %} The pit is {{ pit_width | ft }} ({{ pit_width | m }}) across.{% endif %}
note: The chart is a drawing whose figures were not available, so this item always goes to the checker.
examples:
  - name: the checker is given the width of the pit
    given: {sump: {diameter: 6.4 m}}
    expect: review
    says: (6.4 m) across
  - name: it goes to the checker with no dimensions too
    given: {service: rainwater}
    expect: review
