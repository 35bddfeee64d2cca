item: U39
title: Listing of rainwater pumps
cites: [UPC 1101.14]
requirement: Recent editions are recalled to ask that rainwater pumps in public use meet UL 778.
instruction: Show that the pumps are listed to UL 778.
applies: >
  first_stated(rainwater in service and public_use, no) and not first_stated(mentions(local.pump_listing, ["UL 778",
  "UL778"]), no)
applies_to: rainwater pumps in public use that are not shown to meet UL 778
review_if: yes
review: >
  Recent editions are recalled to ask that these pumps meet UL 778, and the filing does not say that they do. Decide
  whether the edition in force asks it.
examples:
  - name: nothing said
    given: {service: rainwater, project: {occupancy: public}}
    expect: review
  - name: listed
    like: nothing said
    given: {local: {pump_listing: UL 778}}
    expect: not-applicable
