"""Physical constants, and the customary units that empirical formulas were fitted in."""

GRAVITY = 9.80665  # m/s²
WATER_DENSITY = 999.0  # kg/m³ at 60 F
WATER_VISCOSITY = 1.122e-6  # m²/s, kinematic, at 60 F

INCH = 0.0254
FOOT = 0.3048
ACRE = 43560 * FOOT**2
MINUTE = 60.0
HOUR = 3600.0
DAY = 86400.0
GPM = 231 * INCH**3 / MINUTE
