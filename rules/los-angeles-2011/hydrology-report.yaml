item: C3
title: Hydrology report
cites: [LAMC 91.7013.6]
requirement: >
  A hydrology report must give the peak flow by the peak rate method, from the 50-year isohyet and a 5 min time of
  concentration.
instruction: >
  Submit a hydrology report that gives the peak flow by the peak rate method, from the site's 50-year isohyet and a
  5 min time of concentration.
applies: rainwater in service
applies_to: sumps that receive rainwater
let:
  required_storm: 50 yr
  required_time: 5 min
  other_storm: hydrology_report.storm != required_storm
  other_method: hydrology_report.method != peak-rate
  other_time: hydrology_report.time_of_concentration != required_time
require: not (other_storm or other_method or other_time) and given(hydrology_report.peak_flow)
correction: >
  Revise the hydrology report to give the peak flow by the peak rate method, from the site's {{ required_storm }}
  isohyet and a {{ required_time }} time of concentration.
  {% if other_storm %}The report uses the {{ hydrology_report.storm }} storm.{% endif %}
  {% if other_method %}The report's method is given as “{{ hydrology_report.method }}”.{% endif %}
  {% if other_time %}The report's time of concentration is {{ hydrology_report.time_of_concentration }}.{% endif %}
note: >
  The list names one storm and one time. A rarer storm or a shorter time gives a greater flow, which a checker
  may choose to accept.
examples:
  - name: the report is exactly as the list asks
    given:
      service: rainwater
      hydrology_report: {storm: 50 yr, method: peak-rate, time_of_concentration: 5 min, peak_flow: 0.09 cfs}
    expect: pass
  - name: a 25-year storm
    like: the report is exactly as the list asks
    given: {hydrology_report: {storm: 25 yr}}
    expect: fail
    says: The report uses the 25 yr storm.
  - name: another method
    like: the report is exactly as the list asks
    given: {hydrology_report: {method: rational}}
    expect: fail
  - name: a longer time of concentration
    like: the report is exactly as the list asks
    given: {hydrology_report: {time_of_concentration: 10 min}}
    expect: fail
    says: report's time of concentration is 10 min.
  - name: the peak flow is asked for
    like: the report is exactly as the list asks
    given: {hydrology_report: {peak_flow: ""}}
    expect: {missing: [hydrology_report.peak_flow]}
  - name: an ejector needs none
    given: {service: sewage}
    expect: not-applicable
