title: Loss coefficients of fittings
source: >-
  EPANET manual; a filed pump design report (90° bend, tee branch, gate and check valves);
  Crane's formulas in the fluids library (22-1/2° bend, reducer, increaser, plug and butterfly valves)
confirmed: yes
note: >
  A reducer and an increaser are sudden changes of 2 to 1, and a wye turns the flow as a 45° bend does.
  A coupling and an air release valve leave the bore and the direction as they are.
rows: {label: fitting}
values:
  bend_22: 0.1
  bend_45: 0.4
  bend_90: 0.7
  bend_90_long: 0.6
  tee_run: 0.6
  tee_branch: 1.8
  wye: 0.4
  coupling: 0
  reducer: 0.5
  increaser: 0.56
  entrance: 0.5
  exit: 1.0
  gate: 0.2
  check: 2.5
  plug: 0.31
  butterfly: 0.77
  globe: 10
  air-release: 0
