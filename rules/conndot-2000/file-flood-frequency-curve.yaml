item: F2
title: Flood frequency curve on file
cites: [ConnDOT 12.6.3]
requirement: The documentation file includes a flood frequency curve of the peak that leaves the station.
instruction: Submit a flood frequency curve for the peak discharge that leaves the station after storage.
require: shown.flood_frequency_curve
correction: >
  Add a flood frequency curve for the peak discharge that leaves the station after storage. The documentation file
  has none.
examples:
  - name: a page of the report passes
    given: {shown: {flood_frequency_curve: report p. 3}}
    expect: pass
  - name: one that is not in the file fails
    given: {shown: {flood_frequency_curve: no}}
    expect: fail
  - name: one that is not mentioned is asked for
    given: {service: rainwater}
    expect: {missing: [shown.flood_frequency_curve]}
