format: 1
title: Elevator pits, ASME A17.1 and the building code
use_for: An elevator pit, beside the plumbing code
gives_way: yes
letterhead:
  - Elevator pit sumps
  - Checked against ASME A17.1 and the building code
notice: >
  No edition of ASME A17.1 after 2010 was seen, and states often amend it. Not confirmed: items L1 to L5, which come
  from quotations of the 1996 to 2010 editions. Recent editions are recalled to ask the 50 gpm for each hoistway and
  not for each car; the pack has a setting for that. Item L6 follows the 2024 International Building Code and the 2025
  California Building Code.
facts:
  firefighters_operation: {label: Elevator has firefighters' emergency operation, kind: yes-no}
  cars: {label: Number of cars whose pits drain to the sump, kind: number}
  hoistways: {label: Number of hoistways that drain to the sump, kind: number}
  panel_in_machine_room: {label: Pump's panel or disconnect is in the elevator's machine room or space, kind: yes-no}
let:
  # Where the 50 gpm is for each hoistway, extend this pack and set this to no.
  for_each_car: yes
left_out:
  State amendments: >
    Such as a threshold in stories, standby power, or a bar on oil separators. An office adds its own in a pack that
    extends this one.
  2.2.2.6, securing the cover: This is only recalled from later editions.
