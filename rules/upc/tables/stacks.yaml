title: Fixture units on a stack
source: Uniform Plumbing Code Table 703.2
confirmed: no
note: From two transcriptions of the 2021 edition, which has no 2-1/2 in size.
unit: DFU
rows: {label: size, between: next-smaller, below: 0}
values:
  1-1/4 in: 1
  1-1/2 in: 2
  2 in: 16
  3 in: 48
  4 in: 256
  5 in: 600
  6 in: 1380
  8 in: 3600
  10 in: 5600
  12 in: 8400
  # An empty row keeps a larger pipe from being read as the table's largest.
  12.01 in: ""
