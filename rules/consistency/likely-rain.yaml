item: K16
title: Likely figures for rain
requirement: The figures for rain and runoff should be within the range that is met in practice.
instruction: Confirm the figures for rain and runoff, and their units.
slip: yes
let:
  # TR-55 lists no curve number under 30, and a lawn on sand has a coefficient of about 0.1.
  absorbent: >
    [area for area in inflow.areas
    if first_stated(area.curve_number < 30, no) or first_stated(area.runoff_coefficient < 0.1, no)]
  # A day's design rain runs from about 1 in, in deserts, to about 30 in.
  odd_depths: "[storm for storm in storm_depths if storm.depth < 0.6 in or storm.depth > 30 in]"
  odd_intensity: first_stated(inflow.storm.intensity < 0.3 in/h or inflow.storm.intensity > 20 in/h, no)
  # Water crosses a site of a few acres in minutes.
  slow: first_stated(time_of_concentration > 45 min and drainage_area < 2 ac, no)
  tiny: first_stated(0 < drainage_area < 10 sq ft, no)
  reported: hydrology_report.peak_flow / drainage_area
  odd_report: first_stated(reported < 0.3 in/h or reported > 20 in/h, no)
  notched: first_stated(hydrograph_has_notch, no)
applies: stated(inflow.areas) or has_storm
applies_to: sumps that take rain
review_if: >
  first_stated(count(absorbent), 0) + first_stated(count(odd_depths), 0) > 0 or odd_intensity or slow or tiny
  or odd_report or notched
review: >
  Confirm these figures and their units, since the inflow rests on them.
  {% for area in absorbent %}{{ area | the | capitalize }} would shed next to nothing, with a
  {% if area.curve_number %}curve number of {{ area.curve_number }}{% endif %}
  {%- if area.curve_number and area.runoff_coefficient %} and a{% endif %}
  {%- if area.runoff_coefficient %} runoff coefficient of {{ area.runoff_coefficient }}{% endif %}. {% endfor %}
  {% for storm in odd_depths %}{{ storm.depth }} is an unlikely depth for the {{ storm }}. {% endfor %}
  {% if odd_intensity %}{{ inflow.storm.intensity }} is an unlikely design intensity.{% endif %}
  {% if slow %}A time of concentration of {{ time_of_concentration }} is very long for {{ drainage_area }}.{% endif %}
  {% if odd_report %}The hydrology report's peak of {{ hydrology_report.peak_flow }} from {{ drainage_area }} is rain of
  {{ reported | unit("in/h") }}.{% endif %}
  {% if notched %}One flow of the hydrograph is far under those on both sides of it.{% endif %}
  {% if tiny %}The whole area drained is given as {{ drainage_area }}.{% endif %}
examples:
  - name: a roof
    given: {inflow: {areas: [{area: 2000 sq ft, curve_number: 98}], storm: {depths: {100 yr: 4 in}}}}
    expect: pass
  - name: 9.8 for 98
    given: {inflow: {areas: [{name: Roof, area: 2000 sq ft, curve_number: 9.8}]}}
    expect: review
    says: curve number of 9.8.
  - name: millimetres for inches
    like: a roof
    given: {inflow: {storm: {depths: {100 yr: 4 mm}}}}
    expect: review
  - name: hours for minutes
    like: a roof
    given: {inflow: {storm: {time_of_concentration: 5 h}}}
    expect: review
  - name: an ejector takes no rain
    given: {service: sewage}
    expect: not-applicable
