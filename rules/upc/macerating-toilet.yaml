item: U24
title: Macerating toilet
cites: [UPC 710.13]
requirement: A macerating toilet must be listed and approved, and piped and vented as its maker directs.
instruction: Give the listing and the approval of the macerating toilet, and pipe and vent it as its maker directs.
applies: first_stated(any(pump.macerating for pump in pumps), no)
applies_to: macerating units
review_if: >
  first_stated(local.macerator_approval and not mentions(local.macerator_listing, ["A112.3.4", "B45.9"]), no)
review: >
  The unit is listed to {{ local.macerator_listing }}. Recent editions are recalled to name ASME A112.3.4/CSA B45.9.
  Decide whether to accept it.
require: local.macerator_approval and given(local.macerator_listing)
correction: Give the listing and the approval of the macerating toilet, and pipe and vent it as its maker directs.
examples:
  - name: listed and approved
    given: {pumps: [{macerating: yes}], local: {macerator_approval: M-3, macerator_listing: ASME A112.3.4}}
    expect: pass
  - name: not approved
    like: listed and approved
    given: {local: {macerator_approval: no}}
    expect: fail
  - name: another listing
    like: listed and approved
    given: {local: {macerator_listing: Sample Standard 1}}
    expect: review
  - name: nothing said
    like: listed and approved
    given: {local: TBD}
    expect: missing
  - name: an ordinary pump
    like: listed and approved
    given: {pumps: [{count: 1}]}
    expect: not-applicable
