title: Least flow of a sewage pump
source: 2024 International Residential Code Table 3007.6
confirmed: yes
note: Recalled as Table 712.4.2 of the IPC also.
unit: gpm
rows: {label: discharge pipe size, between: next-smaller}
values:
  2 in: 21
  2-1/2 in: 30
  3 in: 46
