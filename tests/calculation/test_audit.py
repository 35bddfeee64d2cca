from pytest import approx

from calculation.cases import LOS_ANGELES, TABLES, asks, calculated, cause, ejector, hydrograph, settings
from sumpcheck.units import to_si
from support import common_tables


def test_stated_figures_stand_beside_the_calculated_ones():
    stated = {"static_head": "22 ft", "outlet_velocity": "3 ft/s"}
    head, velocity = calculated({**ejector(), "stated": stated}, LOS_ANGELES).value("stated_figures")
    assert head == {
        "name": "static head",
        "stated": "22 ft",
        "calculated": "20 ft",
        "difference": approx(0.1),
        "cause": "",
    }
    assert "gravity_drain.curb_outlet.slope" in velocity["difference"].paths


def test_a_stated_level_is_compared_as_a_depth():
    system = {
        "inflow": {"hydrograph": hydrograph((0, 10), (600, 10))},
        "sump": {"diameter": "3 ft"},
        "levels": {"bottom": "500 ft", "pump_off": "501 ft", "pump_on": "504 ft"},
        "pumps": [{"rated_flow": "50 gpm"}],
        "stated": {"peak_level": "503 ft"},
    }
    assert calculated(system).value("stated_figures")[0]["difference"] == approx(0.25)


def test_a_stated_flow_beside_no_flow():
    system = {**ejector(), "discharge": {"lift": "99 ft"}, "stated": {"operating_flow": "85 gpm"}}
    assert calculated(system).value("stated_figures")[0]["difference"] == 1


def listed(sheets):
    shown = {"plot_plan": "4/p1", "riser_diagram": "P-2", "load": "calculations p. 3", "section": "no"}
    rows = calculated({"shown": shown}, plans={"sheets": sheets}).value("sheet_references")
    return [row["listed"] if isinstance(row["listed"], bool) else row["listed"].paths for row in rows]


def test_sheet_references():
    assert listed([{"number": "P-1"}]) == [True, False]
    assert listed([{"number": "P-1"}, {"signed": "yes"}]) == [True, ["plans.sheets[1].number"]]
    assert listed(None) == [["plans.sheets"]] * 2


def test_the_earliest_pack_wins_then_the_filing_then_the_default():
    packs = {"method": {"bore": "nominal"}}, {"method": {"bore": "actual"}, "efficiency": "80%"}
    found = calculated({"id": "A"}, *packs, method={"bore": "actual", "friction": "darcy"})
    in_force = found.basis.in_force()
    assert in_force[:3] == [
        ("friction formula", "Darcy-Weisbach", "the filing"),
        ("pipe bore", "nominal size", "Pack 1"),
        ("fitting losses", "K factors", "default"),
    ]
    assert in_force[-1][1:] == ("80%", "Pack 2")
    assert settings({"rain_rate": "2 in/h"}).rain_rate == approx(to_si(0.0208, "gpm/sq ft"), rel=0.002)


def test_bases_that_calculate_alike_have_one_key():
    def key(*packs, **filing):
        return calculated({"id": "A"}, *packs, **filing).basis.key

    nominal = {"bore": "nominal"}
    assert len({key({"method": nominal}), key(method=nominal, tables=common_tables())}) == 1
    other_table = {**TABLES, "traps": TABLES["vents"]}
    assert len({key(), key(method=nominal), key({"efficiency": "80%"}), key(tables=other_table)}) == 4


def test_a_packs_table_of_the_wrong_shape_is_named():
    found = calculated(ejector(), tables={**TABLES, "bores": TABLES["vents"]})
    assert "“bores” with rows and columns" in cause(found, "operating_flow")
    assert not asks(found, "operating_flow")
