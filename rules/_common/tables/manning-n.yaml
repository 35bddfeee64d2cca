title: Manning's n of new pipe
source: EPANET manual, roughness coefficients for new pipe
confirmed: no
note: The middle of each range, from a transcription of the manual's table.
rows: {label: material}
values:
  cast-iron: 0.0135
  concrete: 0.0145
  cement-lined: 0.0145
  black-iron: 0.016
  steel: 0.016
  galvanized-steel: 0.016
  clay: 0.014
  pvc: 0.013
  pvc-schedule-80: 0.013
  cpvc: 0.013
  abs: 0.013
  hdpe: 0.013
  plastic: 0.013
  ductile-iron: 0.0135
