title: Area on a horizontal storm drain at 1 in/h
source: Uniform Plumbing Code, sizing of horizontal rainwater piping
confirmed: no
note: Agrees with Table 1101.7 of the 2013 California Plumbing Code; later editions were not seen. Divide by the rainfall rate in inches an hour.
unit: sq ft
rows: {label: size, between: next-smaller, below: 0}
columns:
  label: slope
  between: next-smaller
  below: 0
  counts_as: {1%: 1/8 in/ft, 2%: 1/4 in/ft, 4%: 1/2 in/ft}
  headings: [1/8 in/ft, 1/4 in/ft, 1/2 in/ft]
values:
  3 in: [3288, 4640, 6576]
  4 in: [7520, 10600, 15040]
  5 in: [13360, 18880, 26720]
  6 in: [21400, 30200, 42800]
  8 in: [46000, 65200, 92000]
  10 in: [82800, 116800, 165600]
  12 in: [133200, 188000, 266400]
  15 in: [238000, 336000, 476000]
  # The code's table ends at 15 in. This empty row keeps a larger drain from being read as a 15 in one.
  15.01 in: ["", "", ""]
