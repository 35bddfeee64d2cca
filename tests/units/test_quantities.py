import random
from fractions import Fraction

import pytest

from sumpcheck.errors import Unreadable
from sumpcheck.units import canonical, compare, kinds, read_any_quantity, read_quantity, show

# By definition.
INCH, FOOT = 0.0254, 0.3048
GALLON = 231 * INCH**3
GPM = GALLON / 60
HORSEPOWER = 550 * FOOT * 0.45359237 * 9.80665

SPELLINGS = [
    (
        kinds.SHORT_LENGTH,
        1.5 * INCH,
        ['1-1/2"', "1 1/2 in", "1½″", "1 ½ inch", "1.5 IN.", "38.1 mm", "1–1/2”"],
    ),
    (
        kinds.SHORT_LENGTH,
        1.5 * INCH,
        ["1 - 1/2 inches", "1.5''", "1,5 in", "1.5-in", "1\u00a01⁄2 in", "3.81cm"],
    ),
    (kinds.SHORT_LENGTH, 11 / 16 * INCH, ["11/16 in"]),
    (kinds.SHORT_LENGTH, 36 * INCH, ['36" dia.', "Ø36 in", "3'-0\"", "1 yd"]),
    (
        kinds.LENGTH,
        12.5 * FOOT,
        ["12'-6\"", "12' 6\"", "12’-6”", "12 ft 6 in", "12′6″", "12 FT.-6 IN.", "12'6"],
    ),
    (
        kinds.LENGTH,
        12.5 * FOOT,
        ["EL. 12.50'", "elev = 12.5 ft", "+12.5 ft", "3.81 m", "3,81 m", "1.25e1 ft"],
    ),
    (kinds.LENGTH, 12 * FOOT + 6.5 * INCH, ["12'-6 1/2\"", "12'-6½\"", "12 ft 6-1/2 in"]),
    (kinds.LENGTH, -3.5 * FOOT, ["-3'-6\"", "−3.5 ft", "–3’-6”", "- 3 ft 6 in"]),
    (kinds.LENGTH, -0.5 * FOOT, ["-0'-6\""]),
    (
        kinds.LENGTH,
        117 * FOOT,
        ["117 LF", "117 L.F.", "117 FT.", "117' of head", "117 ft TDH", "117 lin. ft"],
    ),
    (kinds.LENGTH, 2850 * FOOT, ["2,850 feet", "2 850 ft", "2,850.00 ft", "2.850,0 ft"]),
    (kinds.LENGTH, 1.5, ["1,5 m", "1.500 m", "1,50 metres", "1,500 mm"]),
    (kinds.SLOPE, 1 / 48, ['1/4" per foot', '1/4"/ft', "1:48", "1 : 48", "1 in 48", "¼ in/ft", "0.25 IN/FT"]),
    (kinds.SLOPE, 0.02, ["2%", "2 %", "0.02 ft/ft", "2 percent", "20 mm/m", "1:50"]),
    (
        kinds.FLOW,
        30 * GPM,
        ["30 GPM", "30 g.p.m.", "30gpm", "1,800 GPH", "30 gal/min", "30 gallons per minute"],
    ),
    (kinds.FLOW, 0.11 * FOOT**3, ["0.11 CFS", ".11 cfs", "0.11 ft³/s", "0.11 cu. ft./sec"]),
    (kinds.FLOW, 500 * GPM, ["0.72 MGD"]),  # 720,000 gal / 1,440 min
    (kinds.FLOW, 0.0284, ["28.4 l/s", "28,4 L/s", "1704 L/min"]),
    (kinds.FLOW, 50 / 3600, ["50 m³/h", "50 m3/hr", "50 m^3/h"]),
    (kinds.AREA, 4769 * FOOT**2, ["4,769 S.F.", "4769 sqft.", "4,769 ft²", "4769 sq. ft.", "4769 ft2"]),
    (kinds.AREA, 0.1095 * 43560 * FOOT**2, ["0.1095 acs", "0.1095 acres", "0.1095 AC."]),
    (kinds.POWER, 0.5 * HORSEPOWER, ["1/2 HP", "1/2HP", "½ horsepower", "0.5 h.p."]),
    (kinds.POWER, 1100, ["1.1 kW", "1,1 kW", "1100 W"]),
    (kinds.FIXTURE_UNITS, 55, ["55 DFU", "55DFU", "55 F.U.", "55 fixture units"]),
    (kinds.VELOCITY, 5 * FOOT, ["5 FPS", "5 ft/sec", "5 feet per second", "1.524 m/s"]),
    (kinds.RETURN_PERIOD, 100, ["100-yr", "100YR", "100 year", "100-year storm"]),
    (kinds.PIPE_SIZE, 2 * INCH, ["DN50", "dn 50", "50 mm", '2"', "NPS 2 in", "50.8 mm"]),
    (kinds.PIPE_SIZE, 4 * INCH, ["DN100", "100 mm", "0.1 m"]),
    (kinds.PIPE_SIZE, 0.063, ["63 mm"]),
    (kinds.SHORT_LENGTH, 0.05, ["50 mm"]),
    (kinds.RISE_RATE, 18 * INCH / 60, ["18 in/min", '18" per minute']),
    (kinds.PERCENT, 0.6, ["60%", "0.6"]),
]


@pytest.mark.parametrize(
    ("kind", "value", "text"), [(kind, value, text) for kind, value, texts in SPELLINGS for text in texts]
)
def test_a_value_is_read_as_designers_write_it(kind, value, text):
    assert read_quantity(text, kind) == pytest.approx(value, rel=1e-12)


@pytest.mark.parametrize(
    ("text", "kind", "cause"),
    [
        ("3", kinds.PIPE_SIZE, "unit is missing"),
        ("0.02", kinds.SLOPE, "unit is missing"),
        ("60", kinds.PERCENT, "unit is missing"),
        ("20 gpm", kinds.LENGTH, "a flow, not a length"),
        ('1/4"', kinds.SLOPE, "a length, not a slope"),
        ("5 min", kinds.RETURN_PERIOD, "a time, not a storm"),
        ('11/2"', kinds.PIPE_SIZE, "lost a space or hyphen"),
        ("1/0 in", kinds.PIPE_SIZE, "lost a space or hyphen"),
        ("nan", kinds.LENGTH, "does not start with a number"),
        ("inf ft", kinds.LENGTH, "does not start with a number"),
        ("1e999 ft", kinds.LENGTH, "too large"),
        ("2-3 in", kinds.PIPE_SIZE, "not one number"),
        ("1.2.3 ft", kinds.LENGTH, "not one number"),
        ("12'-14\"", kinds.LENGTH, "under 12"),
        ("12 ft 6 mm", kinds.LENGTH, "Only inches"),
        ("1,200 m", kinds.LENGTH, "could mean 1200 or 1.2"),
        ("1,500 in", kinds.PIPE_SIZE, "could mean 1500 or 1.5"),
        ("1.200 sq ft", kinds.AREA, "could mean 1200 or 1.2"),
        ("30 imp gpm", kinds.FLOW, "not a unit"),
        ("5 ms", kinds.LENGTH, "not a unit"),
        ("DN51", kinds.PIPE_SIZE, "no such DN"),
        ("1:0", kinds.SLOPE, "run of zero"),
    ],
)
def test_a_doubtful_value_is_refused_with_its_cause(text, kind, cause):
    with pytest.raises(Unreadable, match=cause) as refusal:
        read_quantity(text, kind)
    assert kind.example in refusal.value.accepted


def test_a_unit_alone_tells_the_kind():
    value, kind = read_any_quantity("2 in/h")
    assert (value, kind.dimension) == (pytest.approx(2 * INCH / 3600), kinds.INTENSITY.dimension)


def test_feet_inches_and_metres_of_one_length_are_equal_and_a_hair_more_is_not():
    rng = random.Random(1)
    for _ in range(500):
        feet, inches, eighths = rng.randrange(1, 5000), rng.randrange(12), Fraction(rng.randrange(1, 8), 8)
        total = float(12 * feet + inches + eighths)
        texts = [f"{feet}'-{inches} {eighths}\"", f"{total} in", f"{total * 0.0254:.7f} m"]
        first, *others = (read_quantity(text, kinds.LENGTH) for text in texts)
        assert [compare(first, other) for other in others] == [0, 0], texts
        assert {canonical(other) for other in others} == {canonical(first)}, texts
        assert compare(first, read_quantity(f"{total + 0.001:.4f} in", kinds.LENGTH)) == -1


@pytest.mark.parametrize(
    ("value", "unit", "beside", "shown"),
    [
        (1.5 * INCH, "in", [], "1-1/2 in"),
        (0.75 * HORSEPOWER, "hp", [], "3/4 hp"),
        (4769 * FOOT**2, "sq ft", [], "4,769 sq ft"),
        (0.02, "%", [], "2%"),
        (19.96 * GPM, "gpm", [], "20 gpm"),
        (19.96 * GPM, "gpm", [20 * GPM], "19.96 gpm"),
        (-1e-15, "ft", [], "0 ft"),
    ],
)
def test_a_value_prints_as_the_trade_writes_it(value, unit, beside, shown):
    assert show(value, unit, beside=beside) == shown


def test_what_is_printed_reads_back():
    rng = random.Random(2)
    for kind in (kinds.LENGTH, kinds.SHORT_LENGTH, kinds.AREA, kinds.FLOW, kinds.POWER, kinds.SLOPE):
        unit = read_quantity(f"1 {kind.unit}", kind)
        for _ in range(100):
            value = unit * 10 ** rng.uniform(-1, 3)
            assert read_quantity(show(value, kind.unit), kind) == pytest.approx(value, rel=0.05)
