item: K5
title: Lift against its elevations
requirement: A lift that is given must agree with the elevations of the sump bottom and the gravity line.
instruction: Make the lift agree with the elevations of the sump bottom and the gravity line.
slip: yes
let:
  lift_by_elevations: discharge.elevation - levels.bottom
  has_bottom: stated(levels.bottom)
  # The bottom is no higher than pump off, so the lift from it can be no less than this.
  least_lift: discharge.elevation - levels.pump_off
  allowance_for_rounding: 0.1 ft
applies: stated(discharge.lift) and (stated(lift_by_elevations) or stated(least_lift))
applies_to: filings that give both a lift and elevations to compare it with
require: >
  abs(discharge.lift - lift_by_elevations) <= allowance_for_rounding if has_bottom
  else discharge.lift >= least_lift - allowance_for_rounding
correction: >
  Make the lift agree with the elevations. It is given as {{ discharge.lift }}, but
  {% if has_bottom %}from the sump bottom at {{ levels.bottom }} to the gravity line at {{ discharge.elevation }} is
  {{ lift_by_elevations }}. The greater was used in this check.
  {% else %}from pump off at {{ levels.pump_off }} to the gravity line at {{ discharge.elevation }} is already
  {{ least_lift }}, and the lift is measured from the sump bottom.{% endif %}
examples:
  - name: they agree
    given: {levels: {bottom: 100 ft}, discharge: {elevation: 120 ft, lift: 20 ft}}
    expect: pass
  - name: exactly a tenth of a foot is rounding
    like: they agree
    given: {discharge: {lift: 20.1 ft}}
    expect: pass
  - name: the lift is understated
    like: they agree
    given: {discharge: {lift: 19.8 ft}}
    expect: fail
    says: [given as 19.8 ft, is 20 ft.]
  - name: a lift alone has nothing to disagree with
    given: {discharge: {lift: 20 ft}}
    expect: not-applicable
  - name: with no bottom, a lift may be as little as the climb from pump off
    given: {levels: {pump_off: 101 ft}, discharge: {elevation: 120 ft, lift: 19 ft}}
    expect: pass
  - name: but no less
    like: with no bottom, a lift may be as little as the climb from pump off
    given: {discharge: {lift: 5 ft}}
    expect: fail
    says: is already 19 ft
