import pytest
from pytest import approx

from calculation.cases import LOS_ANGELES, TABLES, asks, calculated, cause, curve, ejector, lossless, us

NOMINAL = {"bore": "nominal"}
BARE = {"size": "2 in", "material": "pvc", "length": "100 ft", "lift": "10 ft", "fittings": {}, "valves": []}


def line(*packs, flow="30 gpm", method=None, **discharge):
    return calculated({"inflow": {"flow": flow}, "discharge": {**BARE, **discharge}}, *packs, method=method)


def pumping(*pumps, packs=(), **sections):
    system = lossless()
    for key, changes in sections.items():
        system[key] = {**system.get(key, {}), **changes}
    return calculated({**system, "pumps": list(pumps) or system["pumps"]}, *packs)


@pytest.mark.parametrize(
    ("levels", "discharge", "datum", "head"),
    [
        ({"pump_off": "1 ft"}, {"elevation": "12 ft"}, "pump-off", 11),
        ({"bottom": "0 ft"}, {"elevation": "12 ft"}, "sump-bottom", 12),
        ({"bottom": "5 ft", "pump_off": "6 ft"}, {"lift": "12 ft"}, "pump-off", 11),
        ({}, {"lift": "12 ft"}, "sump-bottom", 12),
        ({}, {"lift": "12 ft"}, "pump-off", 12),
        ({"bottom": "0 ft"}, {"elevation": "12 ft", "lift": "9 ft"}, "sump-bottom", 12),
        ({"bottom": "0 ft", "pump_off": "1 ft"}, {"elevation": "12 ft", "lift": "15 ft"}, "pump-off", 14),
    ],
)
def test_static_head(levels, discharge, datum, head):
    found = calculated({"levels": levels, "discharge": discharge}, method={"static_head_from": datum})
    assert us(found, "static_head") == approx(head)


def test_a_lift_is_not_tied_to_a_pump_off_level_without_the_bottom():
    found = calculated({"levels": {"pump_off": "6 ft"}, "discharge": {"lift": "12 ft"}})
    assert asks(found, "static_head") == {"levels.bottom"}


def test_an_operating_point_names_all_that_it_lacks():
    keys = ("elevation", "size", "material", "length", "fittings", "valves")
    assert asks(calculated({"id": "A"}), "operating_flow") == {
        *("pumps", "levels.pump_off"),
        *(f"discharge.{key}" for key in keys),
    }


@pytest.mark.parametrize(
    ("material", "size", "bore", "said"),
    [
        ("abs", "1-1/4 in", 1.380, "Schedule 40"),
        ("pvc-schedule-80", "2 in", 1.939, "Schedule 80"),
        ("copper", "2 in", 1.985, "Type L"),
        ("copper-type-k", "3 in", 2.907, "Type K"),
        ("cast-iron", "3 in", 2.96, "no-hub"),
    ],
)
def test_actual_bores(material, size, bore, said):
    found = line(material=material, size=size)
    assert us(found, "bore") == approx(bore)
    assert said in found.working("bore")[0].formula


@pytest.mark.parametrize("schedule", ["40", "80"])
def test_the_schedules_agree_with_fluids(schedule):
    from fluids.piping import nearest_pipe

    bores = {size: it for (size, wall), it in TABLES["bores"].cells.items() if wall == f"Schedule {schedule}"}
    theirs = {
        size: nearest_pipe(NPS=round(size / 0.0254, 3), schedule=f"{schedule}D1785")[1] for size in bores
    }
    assert len(bores) == 20
    assert bores == approx(theirs, abs=1.5e-5)


@pytest.mark.parametrize(
    ("method", "discharge", "path"),
    [
        ({}, {"material": "hdpe"}, "inside_diameter"),
        ({}, {"size": "7 in"}, "inside_diameter"),
        (NOMINAL, {"material": "other"}, "hazen_williams_c"),
        ({**NOMINAL, "friction": "darcy"}, {"material": "concrete"}, "roughness"),
        ({**NOMINAL, "friction": "manning"}, {"material": "copper"}, "manning_n"),
        ({}, {"fittings": None}, "fittings"),
        ({}, {"fittings": {"bend_90": ""}}, "fittings"),
        ({}, {"valves": None}, "valves"),
        ({}, {"valves": [{"size": "2 in"}]}, "valves[0].type"),
    ],
)
def test_what_neither_the_filing_nor_a_table_has_is_asked_for(method, discharge, path):
    assert asks(line(method=method, **discharge), "required_head") == {f"discharge.{path}"}


def test_a_declared_bore_and_c_win_unless_the_pack_fixes_them():
    declared = {"inside_diameter": "2.2 in", "hazen_williams_c": "155"}
    free, fixed = line(method=NOMINAL, **declared), line(LOS_ANGELES, **declared)
    assert (us(free, "bore"), us(free, "hazen_williams_c")) == approx((2.2, 155))
    assert (us(fixed, "bore"), us(fixed, "hazen_williams_c")) == approx((2, 150))
    assert asks(line(LOS_ANGELES, material=None, **declared), "hazen_williams_c") == {"discharge.material"}


def test_darcy():
    # By hand: v = 4.34 ft/s, Re = 91,900, e/D = 0.00059, f = 0.0209, h = 0.0209 × 391.1 × 0.2927 = 2.39 ft.
    found = line(flow="100 gpm", size="3 in", material="steel", method={"friction": "darcy"})
    assert us(found, "required_head") - 10 == approx(2.39, abs=0.01)


def test_a_size_between_rows_takes_the_next_and_a_missing_fitting_its_k_factor():
    fittings, valves = (
        {"bend_90": "1", "tee_branch": "1"},
        [{"type": "ball"}, {"type": "check", "size": "4 in"}],
    )
    found = line(LOS_ANGELES, size="2-1/2 in", fittings=fittings, valves=valves)
    # The 4 in valve is 22 ft of 4 in pipe, and loss goes by the bore to the power of 4.87.
    assert us(found, "equivalent_length") == approx(100 + 10 + 2 + 22 * (2.5 / 4) ** 4.87, abs=0.01)
    assert [step.value for step in found.working("required_head") if "coefficient" in step.title] == [1.8]
    assert ["its 3 in row" in it or "K factor" in it for it in found.remarks()] == [True, True]
    assert us(line(LOS_ANGELES, size="8 in", fittings=fittings), "equivalent_length") == approx(100)


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({"flow": "36 gpm"}, "above the last row"),
        ({"flow": "11 gpm"}, "below the first row"),
        ({"size": "3 in"}, "no column for 3 in"),
        ({"material": "cast-iron"}, "plastic pipe only"),
    ],
)
def test_the_plastic_table_is_never_extrapolated(changes, said):
    found = line(method={"friction": "plastic-table"}, **changes)
    assert said in cause(found, "required_head")
    assert not asks(found, "required_head")


def test_operating_point_and_power():
    found = pumping(levels={"high_water": "4 ft"})
    assert (us(found, "operating_flow"), us(found, "operating_head")) == approx((100, 10), rel=1e-5)
    assert us(found, "brake_power") == approx(100 * 10 / (3960 * 0.5), rel=0.001)
    # Q H is greatest at 75 gpm and 15 ft, which a lift of 18 ft falling to 14 ft passes through.
    higher = pumping(levels={"high_water": "4 ft"}, discharge={"elevation": "18 ft"})
    assert us(higher, "greatest_brake_power", pump=0) == approx(75 * 15 / (3960 * 0.5), rel=0.001)
    assert pumping().pump_value(0, "greatest_brake_power").paths == ["levels.high_water"]


@pytest.mark.parametrize("discharge", [{"elevation": "30 ft"}, {"high_point": "31 ft", "length": None}])
def test_a_pump_that_cannot_reach_delivers_nothing(discharge):
    assert us(pumping(discharge=discharge), "operating_flow") == 0
    rated = pumping({"rated_flow": "50 gpm", "shutoff_head": "30 ft"}, {"model": "B"}, discharge=discharge)
    assert us(rated, "operating_flow") == us(rated, "delivery", pump=0) == 0


@pytest.mark.parametrize(
    ("points", "said"),
    [
        ([(0, 30), (50, 20)], "beyond the highest"),
        ([(120, 6), (150, 0)], "below the lowest"),
        ([(9, 9)], "two"),
    ],
)
def test_a_crossing_off_the_curve_asks_for_more_of_it(points, said):
    found = pumping({"curve": curve(*points), "rated_flow": "50 gpm"})
    assert asks(found, "operating_flow") == {"pumps[0].curve"}
    assert said in cause(found, "operating_flow")


def test_a_blank_point_is_asked_for():
    found = pumping({"curve": [*curve((0, 30), (150, 0)), {"flow": "90 gpm"}]})
    assert asks(found, "operating_flow") == {"pumps[0].curve[2].head"}


def test_a_rated_flow_is_no_operating_point():
    found = pumping(lossless()["pumps"][0], {"rated_flow": "50 gpm"})
    assert asks(found, "operating_flow") == asks(found, "pumped_flow") == {"pumps[1].curve"}
    assert (us(found, "delivery", pump=0), us(found, "delivery", pump=1)) == approx((100, 50), rel=1e-5)


def test_unlike_pumps_alone_and_together():
    pumps = {"curve": curve((0, 30), (150, 0))}, {"curve": curve((0, 20), (80, 0))}  # 100 and 40 gpm at 10 ft
    lag = {"lag_on": "3 ft"}
    assert us(pumping(*pumps), "operating_flow") == approx(40, rel=1e-5)
    assert us(pumping(*pumps), "pumped_flow") == approx(100, rel=1e-5)
    assert us(pumping(*pumps, levels=lag), "pumped_flow") == approx(140, rel=1e-5)
    assert us(pumping(pumps[0], {**pumps[1], "pump_on": "3 ft"}), "pumped_flow") == approx(140, rel=1e-5)
    one = [{"method": {"pumps_counted": "one"}}]
    assert us(pumping(*pumps, levels=lag, packs=one), "pumped_flow") == approx(100, rel=1e-5)


def test_a_shared_line_carries_less_than_two_lines():
    system = ejector()
    system["levels"]["lag_on"] = "102.5 ft"
    method = {**LOS_ANGELES["method"], "pumps_counted": "all-started"}
    # At 120 gpm the line needs 20 + 6.987 × 1.2^1.852 = 29.8 ft, which each pump gives at 60 gpm.
    assert us(calculated(system, method=method), "pumped_flow") == approx(120, abs=0.2)
    system["discharge"]["separate_lines"] = "yes"
    assert us(calculated(system, method=method), "pumped_flow") == approx(170, abs=0.2)


def curb(**outlet):
    return pumping(gravity_drain={"curb_outlet": outlet})


def test_curb_velocity():
    # Full: 0.4085 × 100 / 9. A 3 in pipe at 1% carries about 40 gpm by gravity.
    assert us(curb(diameter="3 in", slope="1%"), "outlet_velocity") == approx(4.539, abs=0.001)
    assert "full area" in curb(diameter="3 in", slope="1%").remarks()[0]
    # Half full: v = 1.486/0.013 × (1/12)^(2/3) × 0.0548^0.5 = 5.105 ft/s, which carries 100 gpm.
    assert us(curb(diameter="4 in", slope="5.48%"), "outlet_velocity") == approx(5.106, abs=0.005)
    assert "Manning" in curb(diameter="4 in", slope="5.48%").remarks()[0]
    boxes = curb(width="6 in", height="3 in", slope="0%", count="2")
    assert (us(boxes, "outlet_area"), us(boxes, "outlet_velocity")) == approx((0.25, 0.8912), abs=0.0001)
    assert asks(curb(width="6 in"), "outlet_velocity") == {
        f"gravity_drain.curb_outlet.{key}" for key in ("height", "slope")
    }


def test_a_pumped_load_is_published_in_its_own_services_terms():
    rain, sewage = pumping(packs=[{"area_per_flow": "47.62 sq ft/gpm"}]), calculated(ejector(), LOS_ANGELES)
    assert us(rain, "pumped_area") == approx(4762, rel=1e-5)
    assert {"pumped_area", "pumped_fixture_units"} & set(rain.published()) == {"pumped_area"}
    assert {"pumped_area", "pumped_fixture_units"} & set(sewage.published()) == {"pumped_fixture_units"}


def test_the_lesser_allowable_flow_holds():
    found = pumping(discharge={"allowable_flow": "90 gpm"}, packs=[{"allowable_flow": "60 gpm"}])
    assert us(found, "allowable_flow") == approx(60)
    assert asks(pumping(), "allowable_flow") == {"discharge.allowable_flow"}
