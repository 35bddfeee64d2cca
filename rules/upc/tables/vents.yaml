title: Fixture units on a vent
source: Uniform Plumbing Code Table 703.2
confirmed: no
note: From two transcriptions of the 2021 edition, which has no 2-1/2 in size.
unit: DFU
rows: {label: size, between: next-smaller, below: 0}
values:
  1-1/4 in: 1
  1-1/2 in: 8
  2 in: 24
  3 in: 84
  4 in: 256
  5 in: 600
  6 in: 1380
  8 in: 3600
  # An empty row keeps a larger pipe from being read as the table's largest.
  8.01 in: ""
