title: Fixture units on a building drain, its branches or the sewer
source: 2024 International Residential Code Table P3005.4.2
confirmed: yes
note: A slope that is not allowed carries 0.
unit: DFU
rows: {label: size, between: next-smaller, below: 0}
columns:
  label: slope
  between: next-smaller
  below: 0
  counts_as: {1%: 1/8 in/ft, 2%: 1/4 in/ft, 4%: 1/2 in/ft}
  headings: [1/8 in/ft, 1/4 in/ft, 1/2 in/ft]
values:
  2 in: [0, 21, 27]
  2-1/2 in: [0, 24, 31]
  3 in: [36, 42, 50]
  4 in: [180, 216, 250]
  # An empty row keeps a larger pipe from being read as the table's largest.
  4.01 in: ["", "", ""]
