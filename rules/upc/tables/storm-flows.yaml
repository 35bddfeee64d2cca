title: Flow in a horizontal storm drain
source: 2013 California Plumbing Code Table 1101.7
confirmed: yes
unit: gpm
rows: {label: size, between: next-smaller, below: 0}
columns:
  label: slope
  between: next-smaller
  below: 0
  counts_as: {1%: 1/8 in/ft, 2%: 1/4 in/ft, 4%: 1/2 in/ft}
  headings: [1/8 in/ft, 1/4 in/ft, 1/2 in/ft]
values:
  3 in: [34, 48, 68]
  4 in: [78, 110, 156]
  5 in: [139, 196, 278]
  6 in: [222, 314, 445]
  8 in: [478, 677, 956]
  10 in: [860, 1214, 1721]
  12 in: [1384, 1953, 2768]
  15 in: [2473, 3491, 4946]
  # An empty row keeps a larger pipe from being read as the table's largest.
  15.01 in: ["", "", ""]
