title: Greatest length of a sump vent
source: 2024 International Residential Code Table P3113.4.1
confirmed: yes
note: 9999 stands for no limit.
unit: ft
rows: {label: pump flow, between: next-larger}
columns:
  label: vent size
  between: next-smaller
  below: 0
  headings: [1-1/4 in, 1-1/2 in, 2 in, 2-1/2 in, 3 in]
values:
  10 gpm: [9999, 9999, 9999, 9999, 9999]
  20 gpm: [270, 9999, 9999, 9999, 9999]
  40 gpm: [72, 160, 9999, 9999, 9999]
  60 gpm: [31, 75, 270, 9999, 9999]
