title: Hazen-Williams C
source: LADBS sump pump and sewage ejector correction sheet (2011), sample calculation
confirmed: yes
note: >
  The sheet names black iron; its figure serves here for every kind of steel.
  Ductile iron is taken as unlined cast iron, and brass as copper. Each grade of a plastic has that plastic's figure.
rows: {label: material}
values:
  cast-iron: 100
  black-iron: 120
  steel: 120
  galvanized-steel: 120
  stainless-steel: 120
  cement-lined: 140
  copper: 150
  copper-type-k: 150
  copper-type-l: 150
  copper-type-m: 150
  copper-dwv: 150
  pvc: 150
  pvc-schedule-80: 150
  cpvc: 150
  abs: 150
  hdpe: 150
  plastic: 150
  ductile-iron: 100
  brass: 150
