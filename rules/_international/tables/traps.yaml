title: Fixture units by trap size
source: International Plumbing Code Table 709.2
confirmed: no
note: From a transcription of Virginia's 2021 code. The IRC has no such table, so this one serves it too.
unit: DFU
rows: {label: trap size, between: next-larger}
values:
  1-1/4 in: 1
  1-1/2 in: 2
  2 in: 3
  2-1/2 in: 4
  3 in: 5
  4 in: 6
