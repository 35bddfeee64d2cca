title: Fixture units on a horizontal branch
source: International Plumbing Code Table 710.1(2)
confirmed: no
note: From a transcription of Virginia's 2021 code.
unit: DFU
rows: {label: size, between: next-smaller, below: 0}
values:
  1-1/2 in: 3
  2 in: 6
  2-1/2 in: 12
  3 in: 20
  4 in: 160
  5 in: 360
  6 in: 620
  8 in: 1400
  10 in: 2500
  12 in: 3900
  15 in: 7000
  # An empty row keeps a larger pipe from being read as the table's largest.
  15.01 in: ""
