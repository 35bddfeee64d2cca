title: Inside diameters of pipe
source: >-
  ASTM D1785 and D2241 (Schedules and SDR PVC), ASTM B88 (copper tube), CISPI 301 (no-hub cast iron),
  AWWA C151 (ductile iron), ASTM F876 (PEX)
confirmed: yes
note: >
  The schedules and SDR PVC agree with the fluids library, the copper and ductile iron with the Hydraulic
  Institute's Engineering Data Library, the cast iron with Charlotte Pipe's dimensional catalog, and the PEX
  with a public transcription. The standards themselves were not seen.
unit: in
rows: {label: size}
columns:
  label: pipe
  headings: [Schedule 40, Schedule 80, Type K copper, Type L copper, Type M copper, no-hub cast iron,
    unlined Class 350 ductile iron, SDR 9 PEX, SDR 21 PVC, SDR 26 PVC]
values:
  1/2 in: [0.622, 0.546, 0.527, 0.545, 0.569, "", "", 0.475, "", ""]
  3/4 in: [0.824, 0.742, 0.745, 0.785, 0.811, "", "", 0.671, 0.930, ""]
  1 in: [1.049, 0.957, 0.995, 1.025, 1.055, "", "", 0.862, 1.189, 1.195]
  1-1/4 in: [1.380, 1.278, 1.245, 1.265, 1.291, "", "", 1.054, 1.502, 1.532]
  1-1/2 in: [1.610, 1.500, 1.481, 1.505, 1.527, 1.50, "", 1.244, 1.720, 1.754]
  2 in: [2.067, 1.939, 1.959, 1.985, 2.009, 1.96, "", 1.629, 2.149, 2.193]
  2-1/2 in: [2.469, 2.323, 2.435, 2.465, 2.495, "", "", "", 2.601, 2.655]
  3 in: [3.068, 2.900, 2.907, 2.945, 2.981, 2.96, 3.46, "", 3.166, 3.230]
  3-1/2 in: [3.548, 3.364, "", "", "", "", "", "", 3.620, 3.692]
  4 in: [4.026, 3.826, 3.857, 3.905, 3.935, 3.94, 4.30, "", 4.072, 4.154]
  5 in: [5.047, 4.813, 4.805, 4.875, 4.907, 4.94, "", "", 5.033, 5.135]
  6 in: [6.065, 5.761, 5.741, 5.845, 5.881, 5.94, 6.40, "", 5.993, 6.115]
  8 in: [7.981, 7.625, 7.583, 7.725, 7.785, 7.94, 8.55, "", 7.805, 7.961]
  10 in: [10.020, 9.564, 9.449, 9.625, 9.701, 10.00, 10.58, "", 9.728, 9.924]
  12 in: [11.938, 11.376, 11.315, 11.565, 11.617, 11.94, 12.64, "", 11.538, 11.770]
  14 in: [13.126, 12.500, "", "", "", "", 14.68, "", 12.668, 12.924]
  15 in: ["", "", "", "", "", 15.11, "", "", "", ""]
  16 in: [15.000, 14.314, "", "", "", "", 16.72, "", 14.476, 14.770]
  18 in: [16.876, 16.126, "", "", "", "", 18.78, "", 16.286, 16.616]
  20 in: [18.814, 17.938, "", "", "", "", 20.84, "", 18.096, 18.462]
  24 in: [22.626, 21.564, "", "", "", "", 24.94, "", 21.714, 22.154]
