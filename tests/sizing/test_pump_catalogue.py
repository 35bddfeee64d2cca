import pytest

from sumpcheck.errors import InputError
from sumpcheck.files.grid import parse_grid
from sumpcheck.sizing.pump_catalogue import catalogue_of, read_catalogue
from sumpcheck.submission.sump import Pump
from sumpcheck.units import from_si


def pumps(text):
    return catalogue_of([parse_grid(text, "pumps.csv")]).pumps


def curve(listed):
    points = listed.pump.curve
    return [(round(from_si(it.flow, "gpm"), 2), round(from_si(it.head, "ft"), 2)) for it in points]


@pytest.mark.parametrize(
    "text",
    [
        "Make,Model,Power (hp),Outlet size (in),Flow (gpm),Head (ft)\n"
        "M,A,1/2,1-1/2,20,10\nM,A,0.5,1.5,10,20\nM,B,1,2,5,5",
        'make,model,power,outlet_size,head,flow\nM,A,1/2 hp,"1-1/2"" NPT",20 ft,10 gpm\n'
        ",,,,10 ft,20 gpm\n,B,,,1 ft,1 gpm",
        "Our range\n\nBrand;Model;HP;Discharge (in);Capacity (GPH);TDH (m);Price\n"
        "M;A;0,5;1,5;600;6,0960;9\n;;;;1200;3,0480\n;B;;;1;1",
        "GPM at feet of head\nMake,Model,HP,Outlet (in),10,20,30\n"
        "M,A,1/2,1-1/2,20,10,-\nM,B,1,2,30,20,10\nSee the notes.",
        "Make\tModel\tMotor (hp)\tOutlet (in)\tGPH @ 10 ft\tGPH @ 20 ft\tGPH @ 30 ft\n"
        "M\tA\t1/2\t1-1/2\t1200\t600\t\nM\tB\t1\t2\t9\t8\t7",
        "Make,Model,Motor,Outlet,Flow,Head\n,,hp,in,(gpm),(ft)\nM,A,1/2,1-1/2,20,10\n,,,,10,20\n"
        "Make,Model,Motor,Outlet,Flow,Head\n,,hp,in,(gpm),(ft)\nM,B,1,2,5,5",
        "Make,Model,HP,Outlet (in),GPM at head (ft)\n,,,,10,20,30\nM,A,1/2,1-1/2,20,10,N/A\nM,B,1,2,30,20,10",
        "Make,Model,HP,Outlet,10 ft,20 ft\n,,,in,gpm,gpm\nM,A,1/2,1-1/2,20,10\nM,B,1,2,30,20",
        "make,model,hp,outlet_in,gpm_at_10_ft,gpm_at_20ft\nM,A,1/2,1-1/2,20,10\nM,B,1,2,30,20",
        "Make,Name,HP,Motor type,Outlet (in),GPM,Feet\nM,A,1/2,PSC,1-1/2,20,10\n,,,,,10,20\nM,B,1,PSC,2,5,5\n"
        "Tested at 60 Hz, in clean water",
    ],
)
def test_each_layout_gives_the_same_pump(text):
    first, second = pumps(text)
    assert (first.pump.make, first.pump.model, second.pump.make, second.pump.model) == ("M", "A", "M", "B")
    assert from_si(first.pump.power, "hp") == pytest.approx(0.5)
    assert from_si(first.pump.outlet_size, "in") == pytest.approx(1.5)
    assert curve(first) == [(10, 20), (20, 10)]
    assert Pump.model_validate(first.typed) == first.pump


@pytest.mark.parametrize(
    "text",
    [
        "Head (ft),H-33 (gpm),B (gpm)\n10,20,30\n20,10,20\n30,-,10\nShut-off,25,35\nHP,1/3,1/2",
        "Head (ft),H-33 (gpm),B GPH\n10,20,1800\n20,10,1200\n30,-,600\nShut-off,25,35\nHP,1/3,1/2",
        "Capacity in GPH\nFeet,H-33,B\n10,1200,1800\n20,600,1200\n30,,600\nShut-off,25,35\nHP,1/3,1/2",
    ],
)
def test_each_pump_may_have_a_column(text):
    first, second = pumps(text)
    assert (first.pump.model, curve(first)) == ("H-33", [(10, 20), (20, 10)])
    assert (second.pump.model, curve(second)) == ("B", [(10, 30), (20, 20), (30, 10)])
    assert from_si(second.pump.shutoff_head, "ft") == pytest.approx(35)
    assert from_si(second.pump.power, "hp") == pytest.approx(0.5)


@pytest.mark.parametrize("line", ["Shut-off head: 30 ft", "Shut-off,,30", ",Shut-off,30", "A,Shut-off,30"])
def test_a_shut_off_line_belongs_to_the_pump_above(line):
    first, second = pumps(f"Model,Flow (gpm),Head (ft)\nA,20,10\n{line}\nB,5,5")
    assert (curve(first), curve(second)) == ([(0, 30), (20, 10)], [(5, 5)])


def test_a_makers_table_may_give_the_shut_off_head():
    (only,) = pumps("Model,GPM at 5 ft,GPM at 10 ft,Shut-off head\nA,40,30,22")
    assert only.typed["shutoff_head"] == "22 ft"


def test_what_a_row_does_not_give_is_not_taken_from_the_pump_above():
    _, second = pumps("Model,Solids (in),Flow (gpm),Head (ft)\nA,2,0,20\n,,9,5\nB,,0,20\n,,9,5")
    assert second.pump.solids is None


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("Model,Flow,Head\nA,10,20", 2, "unit is missing"),
        ("Model,HP,Flow (gpm),Head (ft)\nA,1,0,20\nA,2,9,5", 3, "earlier row"),
        ("Model,Flow (gpm),Head (ft)\nA,0,20\nA,9,", 3, "no head"),
        ("Model,Flow (gpm),Head (ft)\nA,-1,20", 2, "negative"),
        ("Model,Flow (gpm),Head (ft)\nA,1,200,20", 2, "more cells than headings"),
        ("Model,Flow (gpm),Head (ft)\n,1,20", 2, "names no model"),
        ("Model,Flow (gpm),Head (ft)\nA,0,20\nA,9,5\nA,0,30\nA,19,5", 2, "two curves"),
        ("Model,Flow (gpm),Flow (gph),Head (ft)\nA,1,60,20", 1, "Two columns"),
        ("Model,GPM at 5 ft,GPM at 9 ft\nA,4,3\nA,5,2", 3, "listed twice"),
        ("Head (ft),Flow (gpm)\n20,0\n5,9", None, "no table of pumps"),
        ("GPM\nHead (ft),A,B (imp gpm)\n10,20,30", 3, "imp gpm"),
        ("Head (ft),A (gpm),B\n10,20,30", 2, "unit is missing"),
        ("Head (ft),A (gpm)\n1O,20\n20,10", 2, "letter among its digits"),
        ("GPM\nModel,10 ft,2O ft\nA,20,10", 2, "letter among its digits"),
        ("Model,HP,Price\nA,1,9", 1, "no pump curve"),
        ("Flow (gpm),Head (ft)\n0,20\n9,5", None, "no table of pumps"),
    ],
)
def test_a_fault_is_placed_and_named(text, line, cause):
    with pytest.raises(InputError, match=cause) as refusal:
        pumps(text)
    assert refusal.value.problems[0].line == line


def test_a_workbook_is_read_from_every_tab(tmp_path):
    import openpyxl

    book = openpyxl.Workbook()
    book.active.append(["Notes only"])
    for model in "AB":
        tab = book.create_sheet(model)
        for row in (["Model", "Flow (gpm)", "Head (ft)"], [model, 0, 20], [None, 12.5, 5]):
            tab.append(row)
    book.save(tmp_path / "pumps.xlsx")
    assert [curve(it) for it in read_catalogue(tmp_path / "pumps.xlsx").pumps] == [[(0, 20), (12.5, 5)]] * 2


def test_the_shipped_catalogue_names_no_maker():
    assert {it.pump.make for it in read_catalogue().pumps} == {"Illustrative"}
