import pytest

from sumpcheck.errors import InputError
from sumpcheck.files.document import Document, location_of
from sumpcheck.submission.loading import read_submission
from support import edited, run, sample, saved


def filing(data):
    return read_submission(Document("filing.yaml", data))


def read(path, typed):
    value = filing(edited({"systems": [{}]}, {path: typed}))
    for step in location_of(path if path.startswith(("project", "plans")) else f"systems[0].{path}"):
        value = value[step] if isinstance(step, int) else getattr(value, step)
    return value


@pytest.mark.parametrize("blank", ["", "TBD", "tbd", "?", None])
def test_a_blank_is_not_stated_and_never_zero_or_no(blank):
    paths = ("sump.diameter", "sump.airtight_cover", "discharge.valves", "discharge.fittings", "shown.load")
    assert [read(path, blank) for path in paths] == [None] * 5


def test_an_empty_list_is_not_stated_unless_there_can_be_none():
    assert (filing({"systems": []}).systems, read("plans.sheets", []), read("pumps", [])) == (None,) * 3
    assert (read("discharge.valves", []), read("discharge.valves", "none")) == ((), ())
    assert read("discharge.fittings", "none") == {}


def test_a_filing_holds_several_systems_and_unlike_pumps():
    pumps = [{"power": "1 kW", "count": "2"}, {"power": "2 kW"}]
    first, second = filing(
        {"systems": [{"id": "SE-1", "pumps": pumps}, {"service": "Storm & subsoil"}]}
    ).systems
    assert [(pump.power, pump.count) for pump in first.pumps] == [(1000, 2), (2000, 1)]
    assert (second.id, second.service) == ("System 2", ("rainwater", "subsoil"))


@pytest.mark.parametrize(
    ("path", "typed", "value"),
    [
        ("sump.airtight_cover", "Yes", True),
        ("sump.airtight_cover", "TRUE", True),
        ("sump.airtight_cover", "No", False),
        ("discharge.material", "Cast Iron", "cast-iron"),
        ("discharge.material", "Sch. 40 PVC", "pvc"),
        ("project.occupancy", "Single Dwelling", "single-dwelling"),
        ("inflow.fixtures", {"Water Closet": "2", "urinal": "TBD"}, {"water_closet": 2, "urinal": None}),
        ("plans.sheet_size", '36" x 24"', pytest.approx((0.6096, 0.9144))),
        ("plans.sheet_size", "24×36 in", pytest.approx((0.6096, 0.9144))),
        ("plans.sheet_size", "ARCH D", pytest.approx((0.6096, 0.9144))),
        ("gravity_drain.other_load", "30 DFU + 10 m²", (30, 10)),
        ("gravity_drain.other_load", "None", (0, 0)),
        ("levels.bottom", "-2 m", -2),
        ("project.name", "a\x1b[2Jb", "a\ufffd[2Jb"),
        ("project.address", "No. 5 Will Rogers Drive", "No. 5 Will Rogers Drive"),
        ("sump.prefabricated.make", "Applied Basins", "Applied Basins"),
        *(
            ("sump.prefabricated.research_report", words, None)
            for words in ("N/A", "-", "pending", "RR pending", "applied for", "none yet", "not yet issued")
        ),
    ],
)
def test_a_field_reads_what_was_meant(path, typed, value):
    assert read(path, typed) == value


@pytest.mark.parametrize(
    ("path", "typed", "cause"),
    [
        ("discharge.size", "-3 in", "cannot be negative"),
        ("discharge.size", "0 in", "more than zero"),
        ("discharge.size", ["3 in"], "One value belongs here"),
        ("discharge.material", "cast irn", "Did you mean “cast-iron”"),
        ("discharge.fittings", {"bend_90": "2.5"}, "not a whole number"),
        ("discharge.fittings", {"bend_90": "1", "90 elbow": "2"}, "mean the same thing"),
        ("inflow.areas", [{"curve_number": "98%"}], "not a percentage"),
        ("inflow.areas", [{"runoff_coefficient": "90"}], "cannot be over 1"),
        ("inflow.hydrograph", [{"time": "5 min"}, {"time": "4 min"}], "backwards at point 2"),
        ("sump", {"diameter": "3 ft", "width": "3 ft"}, "round or rectangular"),
        ("sump", "concrete", "A group of keys and values"),
        ("sump.airtight_cover", "maybe", "neither yes nor no"),
        ("pumps", "2", "A list belongs here"),
        ("pumps", [{"count": "0"}], "out of range"),
        ("pumps", [{"count": "15"}, {"count": "15"}], "limit of 20 pumps"),
        ("systems", [{"id": "SE-1"}, {"id": "se-1"}], "Two systems have the id"),
    ],
)
def test_a_value_that_cannot_be_is_refused(path, typed, cause):
    with pytest.raises(InputError, match=cause):
        filing(edited(sample("office-ejector"), {path: typed}))


def test_every_problem_is_listed_with_its_place_what_was_found_and_what_is_accepted(tmp_path):
    text = """\
        rules: [consistency]
        systems:
          - Levels:
              hihg_water: 102 ft
              Pump On: 20 gpm
            pumps:
              power: "[bold]3"
            discharge:
              size: 3
              fittings:
                bend_60: 1
        """
    path = saved(tmp_path / "filing.yaml", text)
    done = run("check", path)
    assert done.exit_code == 2
    key, flow, power, size, fitting = (
        it.strip().removeprefix(f"{path}, ") for it in done.stderr.splitlines()[1:]
    )
    assert key.startswith(
        "line 4, systems[0].levels.hihg_water: This key is not known here. Did you mean “high_"
    )
    assert flow.startswith(
        "line 5, systems[0].levels.pump_on: This is a flow, not a length. Found: “20 gpm”."
    )
    assert power.startswith("line 7, systems[0].pumps[0].power: ") and "“[bold]3”" in power
    assert size == (
        "line 9, systems[0].discharge.size: The unit is missing. Found: “3”. "
        'Accepted: a pipe size, such as 1-1/2 in, 3" or DN50.'
    )
    assert fitting.startswith("line 11, ") and "Accepted: bend_45, bend_90" in fitting
