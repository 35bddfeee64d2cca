"""The worked examples of five published sources. Where a source slips, the right value is asserted."""

import pytest
from pytest import approx

from calculation.cases import LOS_ANGELES, calculated, curve, ejector, us
from sumpcheck.hydraulics.cycle_time import cycle_time
from sumpcheck.units import from_si


def step_value(calculation, name, title, unit):
    return from_si(next(step.value for step in calculation.working(name) if step.title == title), unit)


@pytest.mark.parametrize(("flow", "friction"), [(40, 1.283), (60, 2.716), (80, 4.624), (100, 6.987)])
def test_ladbs_system_curve(flow, friction):
    found = calculated({**ejector(), "inflow": {"flow": f"{flow} gpm"}}, LOS_ANGELES)
    assert us(found, "equivalent_length") == approx(141)
    assert us(found, "required_head") - 20 == approx(friction, rel=0.005)


def test_ladbs_operating_point_is_at_25_2_ft_not_the_26_read_off_its_graph():
    found = calculated(ejector(), LOS_ANGELES)
    assert us(found, "static_head") == approx(20)
    assert us(found, "operating_flow") == approx(85, abs=0.1)
    assert us(found, "operating_head") == approx(25.2, abs=0.05)
    assert us(found, "pumped_fixture_units") == approx(170, abs=0.2)


def test_ladbs_fixture_units_are_divided_by_two_not_multiplied():
    assert us(calculated(ejector(), LOS_ANGELES), "inflow") == approx(23)


def test_ladbs_cycle_is_10_1_minutes_not_9_9():
    found = calculated(
        {
            "inflow": {"flow": "23 gpm"},
            "sump": {"length": "231 in", "width": "17 in"},  # 17 gal in each inch
            "levels": {"pump_off": "0 in", "pump_on": "10 in"},
            "pumps": [{"rated_flow": "85 gpm"}],
        }
    )
    assert us(found, "usable_volume") == approx(170)
    assert us(found, "cycle_time") == approx(10.1, abs=0.05)
    assert us(found, "shortest_cycle_time") == approx(8)


def hydrosphere(diameter):
    return calculated(
        {
            "service": "subsoil",
            "inflow": {"groundwater": "2 gpm"},
            "sump": {"diameter": diameter},
            "levels": {"pump_off": "3 in", "pump_on": "9 in"},
            "pumps": [{"rated_flow": "22 gpm"}],
        }
    )


def test_hydrosphere_pit_cycles_in_12_1_minutes_not_11():
    found = hydrosphere("32.84 in")
    assert us(found, "usable_volume") * 231 == approx(5082, abs=0.5)
    assert us(found, "run_time") == approx(1, abs=0.001)
    assert us(found, "cycle_time") == approx(12.1, abs=0.005)
    assert us(hydrosphere("18 in"), "usable_volume") * 231 == approx(1527, abs=0.5)


def test_illinois_head():
    pipe = {"size": "1-1/4 in", "length": "100 ft", "lift": "13 ft"}
    found = calculated(
        {
            "inflow": {"flow": "18 gpm"},
            "discharge": {**pipe, "fittings": {"bend_90": "3"}, "valves": [{"type": "check"}]},
        },
        method={"friction": "plastic-table", "fitting_losses": "plastic-lengths"},
    )
    assert us(found, "equivalent_length") == approx(122)
    assert step_value(found, "required_head", "Friction at the inflow", "ft") == approx(122 * 5.25 / 100)
    assert us(found, "required_head") == approx(19.40, abs=0.006)


def test_illinois_basin_holds_1_10_gallons_an_inch_not_1():
    found = calculated({"inflow": {"measured_rise": "18 in/min"}, "sump": {"diameter": "18 in"}})
    assert us(found, "groundwater") / 18 == approx(1.10, abs=0.005)


@pytest.mark.parametrize(
    ("rain", "peak", "volume"),
    [(2, 0.0499, 0.0162), (3, 0.0770, 0.0252), (3.5, 0.0904, 0.0298), (4, 0.1037, 0.0343)],
)
def test_mercer_island_runoff(rain, peak, volume):
    storm = {"method": "sbuh", "distribution": "IA", "time_of_concentration": "5 min"}
    areas = [{"area": "0.1094 ac", "curve_number": "98"}]
    found = calculated({"inflow": {"areas": areas, "storm": {**storm, "depths": {"25 yr": f"{rain} in"}}}})
    assert us(found, "peak_runoff") == approx(peak, rel=0.03)  # its peaks are unrouted 10 min values
    assert us(found, "runoff_volume") / 43560 == approx(volume, abs=0.00006)


def test_mercer_island_sheet_flow_takes_0_40_minutes_not_0_37():
    path = [{"type": "sheet", "length": "46 ft", "manning_n": "0.011", "slope": "12.5%"}]
    found = calculated({"inflow": {"storm": {"depths": {"2 yr": "2 in"}, "flow_path": path}}})
    assert us(found, "time_of_concentration") == approx(0.40, abs=0.005)


def test_mercer_island_wet_well():
    assert cycle_time(290, 49, 22) == approx(24, abs=0.08)
    found = calculated(
        {
            "inflow": {"flow": "22 gpm"},
            "sump": {"diameter": "4 ft"},
            "levels": {"pump_off": "143 ft", "pump_on": "146.08 ft"},
            "pumps": [{"rated_flow": "49 gpm"}],
        }
    )
    assert us(found, "usable_volume") / 3.08 == approx(94.0, abs=0.05)
    assert us(found, "usable_volume") == approx(290, abs=0.5)
    assert us(found, "cycle_time") == approx(24, abs=0.15)


def force_main(**pump):
    system = {
        "inflow": {"flow": "48.54 gpm"},
        "levels": {"pump_off": "143 ft"},
        "pumps": [{"efficiency": "60%", **pump}],
        "discharge": {
            "size": "2 in",
            "hazen_williams_c": "140",
            "length": "111 ft",
            "elevation": "161.62 ft",
            "fittings": {"bend_90": "2", "tee_branch": "1"},
            "valves": [{"type": "check"}, {"type": "gate"}],
        },
    }
    return calculated(system, method={"bore": "nominal"})


def test_mercer_island_head_is_26_4_ft_because_k_is_not_feet():
    found = force_main()
    friction = step_value(found, "required_head", "Friction at the inflow", "ft")
    assert friction / 111 * 1000 == approx(50.03, rel=0.01)
    assert step_value(found, "required_head", "Loss in the fittings at the inflow", "ft") == approx(
        2.25, abs=0.005
    )
    assert us(found, "required_head") == approx(26.4, abs=0.06)
    # Its 0.61 hp is for 30.07 ft.
    assert us(found, "brake_power") * 30.07 / us(found, "required_head") == approx(0.61, abs=0.006)
    vertical = force_main(curve=curve((48.54, 40), (48.54, 10)))
    assert us(vertical, "discharge_velocity") == approx(4.96, abs=0.005)


def test_mercer_island_drains_4769_sq_ft_not_1005():
    areas = [{"area": "0.0819 ac"}, {"area": "0.0276 ac"}]
    found = calculated({"inflow": {"areas": areas}, "stated": {"drainage_area": "1005 SF"}})
    assert us(found, "drainage_area") == approx(4769, abs=1)
    assert found.value("stated_figures")[0]["difference"] == approx(3764 / 4769, abs=0.001)


def test_conndot_stage_storage():
    in_pipe = [1.27, 7.11, 19.03, 37.75, 62.67, 90.25, 118.02, 143.62, 163.47, 176.41, 183.15, *[185.02] * 3]
    pipe = {"diameter": "48 in", "length": "520 ft", "slope": "0.4%", "invert": "0 ft"}
    sump = {"diameter": "21 ft", "storage_pipes": [pipe]}
    found = calculated({"sump": sump, "levels": {"pump_off": "0 ft", "pump_on": "7 ft"}})
    stages = found.stage_storage()[1:]
    assert [from_si(stage.level, "ft") for stage in stages] == approx([0.5 * n for n in range(1, 15)])
    assert [stage.pipes for stage in stages] == approx(in_pipe, abs=0.15)
    assert stages[-1].pit == approx(68.64, abs=0.03)
    assert found.value("usable_volume") == approx(253.66, abs=0.05)


@pytest.mark.parametrize(("depth", "area"), [(0.05, 0.0147), (0.73, 0.614)])
def test_conndot_segment_areas_without_its_misprints(depth, area):
    pipe = {"diameter": "1 m", "length": "1 m", "slope": "0%", "invert": "0 m"}
    sump = {"length": "1 m", "width": "1 m", "storage_pipes": [pipe]}
    found = calculated({"sump": sump, "levels": {"pump_off": "0 m", "pump_on": f"{depth} m"}})
    assert found.value("usable_volume") - depth == approx(area, rel=0.002)


def test_conndot_manning_with_its_exponents_put_right():
    # A = 0.070686, R^(2/3) = 0.17785: Hf = 50 (0.2 × 0.013)² / 0.012571² = 2.139 m; v²/2g = 0.408 m.
    pipe = {"inside_diameter": "300 mm", "manning_n": "0.013", "length": "50 m", "lift": "5 m"}
    system = {"inflow": {"flow": "200 L/s"}, "discharge": {**pipe, "fittings": {}, "valves": []}}
    found = calculated(system, method={"friction": "manning", "velocity_head": "yes"})
    assert found.value("required_head") == approx(5 + 2.139 + 0.408, abs=0.001)
