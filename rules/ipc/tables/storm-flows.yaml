title: Flow in a horizontal storm drain
source: International Plumbing Code Table 1106.2
confirmed: no
note: From a reprint of the 2018 edition.
unit: gpm
rows: {label: size, between: next-smaller, below: 0}
columns:
  label: slope
  between: next-smaller
  below: 0
  counts_as: {0.5%: 1/16 in/ft, 1%: 1/8 in/ft, 2%: 1/4 in/ft, 4%: 1/2 in/ft}
  headings: [1/16 in/ft, 1/8 in/ft, 1/4 in/ft, 1/2 in/ft]
values:
  2 in: [15, 22, 31, 44]
  3 in: [39, 55, 79, 111]
  4 in: [81, 115, 163, 231]
  5 in: [117, 165, 234, 331]
  6 in: [243, 344, 487, 689]
  8 in: [505, 714, 1010, 1429]
  10 in: [927, 1311, 1855, 2623]
  12 in: [1480, 2093, 2960, 4187]
  15 in: [2508, 3546, 5016, 7093]
  # An empty row keeps a larger pipe from being read as the table's largest.
  15.01 in: ["", "", "", ""]
