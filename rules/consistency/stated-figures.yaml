item: K10
title: The designer's own figures
requirement: Each figure that the designer states should be within 5% of the calculated one.
instruction: Recheck the figures stated in the calculations, and submit the working behind each.
let:
  tolerance: 5%
  comparable: "[figure for figure in stated_figures if stated(figure.difference)]"
  disagreeing: "[figure for figure in comparable if figure.difference > tolerance]"
  several: count(disagreeing) > 1
  unchecked: "[figure for figure in stated_figures if not stated(figure.difference)]"
applies: count(stated_figures) > 0
applies_to: filings that state a figure of their own
review_if: count(disagreeing) + count(unchecked) > 0
review: >
  {% for figure in disagreeing %}The designer gives {{ figure.stated }} for {{ figure | the }}, but it works out to
  {{ figure.calculated }}. {% endfor %}
  {% if disagreeing %}This check used the calculated {% if several %}figures{% else %}figure{% endif %}.{% endif %}
  {% for figure in unchecked %}The designer's {{ figure.stated }} for {{ figure | the }} was not checked, since it cannot
  be worked out. {{ figure.cause }} {% endfor %}
  Decide whether the designer's calculations need correcting.
examples:
  - name: exactly five percent is close enough
    given: {inflow: {flow: 40 gpm, areas: [{area: 1000 sq ft}]}, stated: {drainage_area: 1050 sq ft}}
    expect: pass
  - name: only the figure that is off is reported
    given:
      inflow: {areas: [{area: 1000 sq ft}]}
      discharge: {lift: 20 ft}
      stated: {drainage_area: 940 sq ft, static_head: 20 ft}
    expect: review
    says: "gives 940 sq ft for the drainage area, but it works out to 1,000 sq ft. This check used the calculated figure."
  - name: a figure that cannot be calculated does not hide one that is off
    like: only the figure that is off is reported
    given: {stated: {operating_flow: 50 gpm}}
    expect: review
  - name: one that cannot be worked out does not pass
    given: {stated: {drainage_area: 500 sq ft}}
    expect: review
    says: was not checked, since it cannot be worked out. It takes the areas draining to the sump.
  - name: a figure rounded to a whole number stands
    given: {inflow: {flow: 5.4 gpm}, stated: {inflow: 5 gpm}}
    expect: pass
  - name: with no figure there is nothing to compare
    given: {inflow: {flow: 40 gpm}}
    expect: not-applicable
