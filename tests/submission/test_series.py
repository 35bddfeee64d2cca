import pytest

from sumpcheck.errors import InputError
from sumpcheck.files.grid import parse_grid
from sumpcheck.submission.series import CURVE, HYDROGRAPH, parse_series, read_series
from sumpcheck.units import from_si, kinds, read_quantity

# In gpm and feet. 25 gpm is 1,500 GPH, 1.57725 L/s and 5.67812 m³/h; 27.5 ft is 8.382 m.
POINTS = [(0, 32), (25, 27.5), (45, 20)]

LAYOUTS = {
    "flow first": "Flow (gpm),Head (ft)\n0,32\n25,27.5\n45,20\n",
    "head first": "Head (ft),Flow (gpm)\n20,45\n27.5,25\n32,0\n",
    "units alone": "GPM,Feet\n0,32\n25,27.5\n45,20",
    "a program's headings": "flow_gpm,head_ft\n0,32\n25,27.5\n45,20",
    "units in words": "Total head in feet,U.S. gallons per minute\n32,0\n27.5,25\n20,45",
    "units on a second line": "Capacity,TDH\n(gpm),(ft of water)\n0,32\n25,27.5\n45,20",
    "units in the cells": "flow,head\n0 gpm,32'\n25 gpm,27'-6\"\n45 gpm,20 ft",
    "no heading": "32 ft,0 gpm\n27.5 ft,25 gpm\n20 ft,45 gpm",
    "gallons an hour": 'GPH,Head (ft)\n0,32\n"1,500",27.5\n"2,700",20',
    "metric": "Q [l/s],H [m]\n0,9.7536\n1.57725,8.382\n2.83906,6.096",
    "semicolons": "Pump, type 50\nQ (m³/h);H (m)\n0;9,7536\n5,67812;8,382\n10,22061;6,096",
    "thousands with a point": "GPH;ft\n0;32\n1.500;27,5\n2.700;20",
    "a declared separator": "sep=;\ngpm;ft\n0;32\n25;27,5\n45;20",
    "pasted": "Flow (gpm)\tHead (ft)\r\n0\t32\r\n25\t27.5\r\n45\t20\r\n",
    "pasted with thousands": "GPH\tHead (ft)\n0\t32\n1,500\t27.5\n2,700\t20",
    "titles, gaps and notes": "S-50, 1/2 HP; 60 Hz\nModel,50\n\ngpm,ft\n0,32\n,\n25,27.5\n45,20\n\n"
    "1. Tested with clean water\nSource: sample",
    "indented by a column": ",gpm,ft,\n,0,32,\n,25,27.5,\n,45,20,",
    "other columns": "Point,NPSHr (ft),Flow (gpm),Head (ft),Eff\nA,2,0,32,0\nB,3,25,27.5,50\nC,5,45,20,60",
    "both units": "Feet,Meters,GPM,L/min\n32,9.8,0,0\n27.5,8.4,25,95\n20,6.1,45,170",
    "shut-off as the flow": "gpm,ft\nShut-off,32\n25,27.5\n45,20",
    "shut-off as the head": "ft,gpm\n20,45\n27.5,25\nShutoff,32",
    "shut-off after its head": "ft,gpm\n20,45\n27.5,25\n32,shut off",
    "shut-off in a sentence": "ft,gpm\n20,45\n27.5,25\nShut-off head: 32 ft",
    "shut-off in other units": "Shut-off head (m),9.7536\ngpm,ft\n25,27.5\n45,20",
    "shut-off said twice": "gpm,ft\n0,32\n25,27.5\n45,20\nShut-off,32",
    "shut-off as a remark": "gpm,ft,Note\n0,32,shut-off\n25,27.5\n45,20",
    "across": "Head (ft),20,27.5,32\nFlow (gpm),45,25,0",
    "across with a dash": "GPH at total head\nModel,HP,20',27.5',35',Shut-off\nS-50,1/2,2700,1500,-,32'",
    "across with the unit in the corner": "GPM at,20 ft,27.5 ft,Shut-off (ft)\nS-50,45,25,32",
    "across with units in the title": "GPM at feet of head\nModel,20,27.5,32\nS-50,45,25,0",
    "across with units in each heading": "Model,GPH @ 20 ft,GPH @ 27.5 ft,Max head (ft)\nS-50,2700,1500,32",
    "across with units in each cell": "20 ft,27.5 ft,32 ft\n45 gpm,25 gpm,0 gpm",
    "several pumps across": "GPM\nModel,20 ft,27.5 ft,35 ft,Shut-off\nS-50A,60,40,9,38\nS-50,45,25,,32",
    "a title with figures": "S-50,1/2 HP,2 in\ngpm,ft\n0,32\n25,27.5\n45,20",
    "a catalogue": "Model,gpm,ft\nS-75,0,38\n,60,20\nS-50,0,32\n,25,27.5\nS-50,45,20\nS-90,0,44",
    "several pumps down": "Flows in GPM\nHead (ft),S-75,S-50\n20,60,45\n27.5,40,25\n35,9,\nShut-off,38,32",
}


def read(text, series=CURVE, model="S-50"):
    return read_series([parse_grid(text, "pump.csv")], series, model).data


def in_trade_units(points):
    return [
        (
            round(from_si(read_quantity(point["flow"], kinds.FLOW), "gpm"), 3),
            round(from_si(read_quantity(point["head"], kinds.LENGTH), "ft"), 3),
        )
        for point in points
    ]


@pytest.mark.parametrize("layout", LAYOUTS)
def test_each_layout_gives_the_same_curve(layout):
    document = read_series([parse_grid(LAYOUTS[layout], "pump.csv")], CURVE, "S-50")
    assert (in_trade_units(document.data), document.remarks) == (POINTS, [])


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("Flow,Head\n0,32\n25,27", 1, "gives no unit"),
        ("0,32\n25,27", 1, "No column is headed as the flow"),
        ("Flow (gpm),Head in gallons\n0,32\n25,27", 1, "heading of the head gives no unit"),
        ("Feet of head\nFlow (gpm),Head (hp)\n0,32\n25,27", 2, "heading of the head gives no unit"),
        ("Flow (Imp. gpm),Head (ft)\n0,32\n25,27", 1, "heading of the flow gives no unit"),
        ("Flow (gpm x 100),Head (ft)\n0,32\n25,27", 1, "heading of the flow gives no unit"),
        ("Flow (1000 gph),Head (ft)\n0,32\n25,27", 1, "heading of the flow gives no unit"),
        ("gpm,ft\nO,32\n25,27\n45,20", 2, "does not start with a number"),
        ("gpm,ft\n0,32\n25,27\n45,2O", 4, "not a unit"),
        ("gpm,ft\n0,32\n25,\n45,20", 3, "has no head"),
        ("gpm,ft\n0,32\n25,-27", 3, "negative"),
        ("Model,gpm,ft\nA,0,32\nA,25,27\nB,45,20", 1, "more than one pump"),
        ("gpm,ft\n0,n/a\n25,27\n45,20", 2, "does not start with a number"),
        ("gpm,ft\n0,32\n25,27,5", 3, "more figures than headings"),
        ("gph,ft\n0,32\n1,500,27", 3, "more figures than headings"),
        ("gph;ft\n0;32\n1.500;27", 3, "could mean 1500 or 1.5"),
        ("gpm,ft\n0,32\n25,27\ngpm,ft\n0,40\n25,35", 4, "does not start with a number"),
        ("ft,A (gpm),B (gpm)\n10,60,61\n20,45,46", 1, "more than one flow"),
        ("GPM\nModel,10 ft,20 ft\nS-75,60,45\nS-90,70,55", 4, "“S-75”, “S-90”"),
        ("Model,10 ft,20 ft\nS-50,60,45", 1, "No column is headed as the flow"),
        ("gpm,ft\n0,32\n25,27\nShut-off,about thirty", 4, "does not start with a number"),
        ('gpm,ft\n0,32\n"25,27\n45,20', 3, "never closed"),
        ("gpm,ft\n", None, "no table of figures"),
        ("\n,,\n", None, "empty"),
    ],
)
def test_a_doubtful_table_is_refused_at_its_line(text, line, cause):
    with pytest.raises(InputError) as refusal:
        read(text)
    problem = refusal.value.problems[0]
    assert (problem.file, problem.line) == ("pump.csv", line)
    assert cause in problem.cause


def test_every_bad_figure_is_listed_at_once():
    with pytest.raises(InputError) as refusal:
        read("gpm,ft\n0,32\nx,27\n45,y\n60,13")
    assert [problem.line for problem in refusal.value.problems] == [3, 4]


def test_pasted_cells_come_back_as_typed_values():
    assert parse_series("Head (ft)\tGPM\n27\t25\n32\t0") == [
        {"flow": "0 GPM", "head": "32 ft"},
        {"flow": "25 GPM", "head": "27 ft"},
    ]


@pytest.mark.parametrize(
    "text",
    [
        "Time (min),Flow (cfs)\n0,0\n30,1.5",
        "50-year storm\nInflow (cfs),Outflow (cfs),Time (min)\n0,0,0\n1.5,1,30",
        "t [min];Q [cfs]\n0;0\n30;1,5",
        "Time (min),0,30\nFlow (cfs),0,1.5",
    ],
)
def test_a_hydrograph_is_read_the_same_ways(text):
    points = [(it["time"], it["flow"].replace(",", ".")) for it in read(text, HYDROGRAPH, "")]
    assert points == [("0 min", "0 cfs"), ("30 min", "1.5 cfs")]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Time (h),cfs\n0,0\n0:30,1", "time of day"),
        ("Time (h:mm),cfs\n0:00,0\n0:30,1", "time of day"),
        ("Time,cfs\n9:00 AM,0\n9:30 AM,1", "time of day"),
        ("Time (min),cfs\n0,0\n30,#N/A\n60,0", "shows an error"),
        ("Time,cfs\n0,0\n30,1", "heading of the time gives no unit"),
    ],
)
def test_a_doubtful_hydrograph_is_refused(text, cause):
    with pytest.raises(InputError, match=cause):
        read(text, HYDROGRAPH, "")


@pytest.mark.parametrize(
    ("last", "named"),
    [
        (",~60,~13", "~60"),
        ("Design duty,40,21", "Design duty"),
        ("All flows are Imperial gallons", "Imperial"),
    ],
)
def test_a_last_row_that_is_no_plain_point_is_named(last, named):
    with pytest.raises(InputError, match=named):
        parse_series(f"Point,Flow (gpm),Head (ft)\n1,0,32\n2,25,27\n3,45,20\n{last}\n")
