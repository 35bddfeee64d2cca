title: Fixture units on a building drain or sewer
source: International Plumbing Code Table 710.1(1)
confirmed: no
note: From a transcription of Virginia's 2021 code. A slope that is not allowed carries 0.
unit: DFU
rows: {label: size, between: next-smaller, below: 0}
columns:
  label: slope
  between: next-smaller
  below: 0
  counts_as: {0.5%: 1/16 in/ft, 1%: 1/8 in/ft, 2%: 1/4 in/ft, 4%: 1/2 in/ft}
  headings: [1/16 in/ft, 1/8 in/ft, 1/4 in/ft, 1/2 in/ft]
values:
  1-1/4 in: [0, 0, 1, 1]
  1-1/2 in: [0, 0, 3, 3]
  2 in: [0, 0, 21, 26]
  2-1/2 in: [0, 0, 24, 31]
  3 in: [0, 36, 42, 50]
  4 in: [0, 180, 216, 250]
  5 in: [0, 390, 480, 575]
  6 in: [0, 700, 840, 1000]
  8 in: [1400, 1600, 1920, 2300]
  10 in: [2500, 2900, 3500, 4200]
  12 in: [3900, 4600, 5600, 6700]
  15 in: [7000, 8300, 10000, 12000]
  # An empty row keeps a larger pipe from being read as the table's largest.
  15.01 in: ["", "", "", ""]
