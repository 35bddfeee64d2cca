title: Outside diameters of HDPE pipe
source: Independent Pipe Products' table of HDPE in iron pipe sizes
confirmed: yes
note: The bore is this less two least walls, which agrees with Interstate Plastic's table of ASTM D3035 pipe.
unit: in
rows: {label: size}
values:
  3/4 in: 1.050
  1 in: 1.315
  1-1/4 in: 1.660
  1-1/2 in: 1.900
  2 in: 2.375
  3 in: 3.500
  4 in: 4.500
  6 in: 6.625
  8 in: 8.625
  10 in: 10.750
  12 in: 12.750
  14 in: 14.000
  16 in: 16.000
  18 in: 18.000
  20 in: 20.000
  24 in: 24.000
