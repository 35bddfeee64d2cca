title: Greatest length of a vent
source: Uniform Plumbing Code Table 703.2
confirmed: no
note: From two transcriptions of the 2021 edition, which has no 2-1/2 in size.
unit: ft
rows: {label: size, between: next-smaller, below: 0}
values:
  1-1/4 in: 45
  1-1/2 in: 60
  2 in: 120
  3 in: 212
  4 in: 300
  5 in: 390
  6 in: 510
  8 in: 750
  # An empty row keeps a larger pipe from being read as the table's largest.
  8.01 in: ""
