title: Greatest length of a sump vent
source: International Plumbing Code Table 906.5.1
confirmed: no
note: >
  Recalled, and not seen. It agrees with the IRC up to 60 gpm; above that it only informs the checker. 9999 stands for
  no limit.
unit: ft
rows: {label: pump flow, between: next-larger}
columns:
  label: vent size
  between: next-smaller
  below: 0
  headings: [1-1/4 in, 1-1/2 in, 2 in, 2-1/2 in, 3 in, 4 in]
values:
  10 gpm: [9999, 9999, 9999, 9999, 9999, 9999]
  20 gpm: [270, 9999, 9999, 9999, 9999, 9999]
  40 gpm: [72, 160, 9999, 9999, 9999, 9999]
  60 gpm: [31, 75, 270, 9999, 9999, 9999]
  80 gpm: [16, 41, 150, 380, 9999, 9999]
  100 gpm: [10, 25, 97, 250, 9999, 9999]
  150 gpm: [0, 10, 44, 110, 370, 9999]
  200 gpm: [0, 0, 20, 60, 210, 9999]
  250 gpm: [0, 0, 10, 36, 132, 9999]
  300 gpm: [0, 0, 10, 22, 88, 380]
  400 gpm: [0, 0, 0, 10, 44, 210]
  500 gpm: [0, 0, 0, 0, 24, 130]
