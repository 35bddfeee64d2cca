title: Roughness of new pipe
source: EPANET manual, roughness coefficients for new pipe; drawn tubing for copper
confirmed: no
note: From a transcription of the manual's table. Old pipe is rougher.
unit: ft
rows: {label: material}
values:
  cast-iron: 0.00085
  galvanized-steel: 0.0005
  black-iron: 0.00015
  steel: 0.00015
  stainless-steel: 0.00015
  copper: 0.000005
  copper-type-k: 0.000005
  copper-type-l: 0.000005
  copper-type-m: 0.000005
  copper-dwv: 0.000005
  pvc: 0.000005
  pvc-schedule-80: 0.000005
  cpvc: 0.000005
  abs: 0.000005
  hdpe: 0.000005
  plastic: 0.000005
  ductile-iron: 0.00085
  brass: 0.000005
