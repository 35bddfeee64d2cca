title: Fixture units on a vent of any length
source: Uniform Plumbing Code Table 703.2
confirmed: no
note: >
  A vent one size larger than its load needs has no limit of length, so each row has the load of the size before it.
unit: DFU
rows: {label: size, between: next-smaller, below: 0}
values:
  1-1/2 in: 1
  2 in: 8
  3 in: 24
  4 in: 84
  5 in: 256
  6 in: 600
  8 in: 1380
  # An empty row keeps a larger pipe from being read as the table's largest.
  8.01 in: ""
