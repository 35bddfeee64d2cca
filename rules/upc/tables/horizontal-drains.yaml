title: Fixture units on a horizontal drain
source: Uniform Plumbing Code Table 703.2
confirmed: no
note: >
  From two transcriptions of the 2021 edition, which has no 2-1/2 in size. At 1/8 in/ft, a drain of 4 in or more
  carries 0.8 of its load.
unit: DFU
rows: {label: size, between: next-smaller, below: 0}
columns:
  label: slope
  between: next-smaller
  below: 0
  counts_as: {1%: 1/8 in/ft, 2%: 1/4 in/ft}
  headings: [1/8 in/ft, 1/4 in/ft]
values:
  1-1/4 in: [0, 1]
  1-1/2 in: [0, 1]
  2 in: [0, 8]
  3 in: [0, 35]
  4 in: [172.8, 216]
  5 in: [342.4, 428]
  6 in: [576, 720]
  8 in: [2112, 2640]
  10 in: [3744, 4680]
  12 in: [6560, 8200]
  # An empty row keeps a larger pipe from being read as the table's largest.
  12.01 in: ["", ""]
