"""Each run of the discharge line: its bore and its friction, by the method in force."""

from typing import NamedTuple

from sumpcheck.calculation.case import AS_FILED, Case, all_of, figure, known, need, stated, words
from sumpcheck.calculation.declaration import Topic, value
from sumpcheck.calculation.working import Part
from sumpcheck.files.entries import Amount
from sumpcheck.hydraulics.pipeline import Darcy, Friction, HazenWilliams, Manning, Tabulated
from sumpcheck.submission.choices import HDPE_RATIOS
from sumpcheck.submission.piping import Run
from sumpcheck.units import kinds, show
from sumpcheck.unknown import Unknown, lacking

_SCHEDULE_40_PLASTIC = ("pvc", "cpvc", "abs", "plastic")

# The column of the table of bores that serves each material.
WALLS = {
    **dict.fromkeys(_SCHEDULE_40_PLASTIC, "Schedule 40"),
    **dict.fromkeys(("black-iron", "steel", "galvanized-steel", "stainless-steel"), "Schedule 40"),
    "pvc-schedule-80": "Schedule 80",
    **{f"pvc-sdr{ratio}": f"SDR {ratio} PVC" for ratio in (21, 26)},
    "copper": "Type L copper",
    **{f"copper-type-{letter}": f"Type {letter.upper()} copper" for letter in "klm"},
    "cast-iron": "no-hub cast iron",
    "ductile-iron": "unlined Class 350 ductile iron",
    "pex": "SDR 9 PEX",
}
_QUARTER_INCH = 0.0254 / 4


class Placed(NamedTuple):
    """A run with its path and its name. `of` ends the title of a step, and is empty for a line of one run."""

    run: Run
    path: str
    name: str
    of: str

    @property
    def is_branch(self) -> bool:
        return self.path == "discharge.branch"


@figure
def _runs(case: Case) -> list[Placed]:
    discharge = case.system.discharge
    further = discharge.further or ()
    runs: list[tuple[Run, str, str]] = [(discharge, "discharge", "the discharge pipe")]
    if branch := discharge.branch:
        runs.insert(0, (branch, "discharge.branch", "the pump branch"))
    for at, run in enumerate(further):
        name = f"further run {at + 1}" if len(further) > 1 else "the further run"
        runs.append((run, f"discharge.further[{at}]", name))
    return [Placed(*it, f" of {it[2]}" if len(runs) > 1 else "") for it in runs]


def runs(case: Case) -> list[Placed]:
    """In the order of flow. A run is known by its place in this list."""
    return known(_runs(case))


def main(case: Case) -> int:
    """The run that `discharge` itself describes."""
    return int(runs(case)[0].is_branch)


def piped(case: Case) -> list[int]:
    """The runs that have pipe: a branch may list valves and fittings alone."""
    return [at for at, it in enumerate(runs(case)) if not it.is_branch or it.run.size or it.run.length]


def field(case: Case, at: int, key: str) -> float | Unknown:
    placed = runs(case)[at]
    return stated(getattr(placed.run, key), f"{placed.path}.{key}")


def _material(case: Case, at: int) -> str | Unknown:
    placed = runs(case)[at]
    return stated(placed.run.material, f"{placed.path}.material")


@value(Amount("length of the discharge line", kind=kinds.LENGTH))
@figure
def line_length(case: Case) -> float:
    lengths = known(all_of(field(case, at, "length") for at in piped(case)))
    parts = [Part(runs(case)[at].name, it) for at, it in zip(piped(case), lengths, strict=True)]
    return case.total("Length of the line", "Its runs, summed", parts, "ft") if parts[1:] else lengths[0]


@value(Amount("bore of the discharge pipe", kind=kinds.SHORT_LENGTH), Topic.HEAD, name="bore", by_run=True)
def any_bore(case: Case, at: int | None = None) -> float | Unknown:
    return bore(case, main(case) if at is None else at)


@figure
def bore(case: Case, at: int) -> float | Unknown:
    run, path, name, _ = runs(case)[at]
    title = f"Bore of {name}"
    if not case.settings.fixed_bore_and_c and run.inside_diameter is not None:
        return case.step(title, AS_FILED, (run.inside_diameter, "in"))
    if case.method("bore") == "nominal":
        return case.step(title, "The nominal size", (known(field(case, at, "size")), "in"))
    # The friction table is itself for Schedule 40 plastic, and refuses any other material.
    implied = run.material is None and case.method("friction") == "plastic-table"
    size, material = need(field(case, at, "size"), "plastic" if implied else _material(case, at))
    if found := tabled_bore(case, size, material):
        return case.step(title, f"From the table, taking the pipe as {found[1]}", (found[0], "in"), found[2])
    if run.inside_diameter is not None:
        return case.step(title, AS_FILED, (run.inside_diameter, "in"))
    pipe = f"{show(size, 'in')} pipe of {words(Run, 'material', material)}"
    hint = " Name its DR, as in HDPE DR11." if material == "hdpe" else ""
    return lacking(f"{path}.inside_diameter", f"The table of bores has no figure for {pipe}.{hint}")


def tabled_bore(case: Case, size: float, material: str) -> tuple[float, str, str] | None:
    """The bore, the kind of pipe that it is for, and its source."""
    # 38 mm is 1-1/2 in, rounded.
    size = inches if abs((inches := round(size / _QUARTER_INCH) * _QUARTER_INCH) - size) <= 0.0005 else size
    if ratio := HDPE_RATIOS.get(material):
        table, wall = "hdpe-outside-diameters", words(Run, "material", material)
        outside = case.look_up(table, size)
        found = outside if isinstance(outside, Unknown) else outside * (1 - 2 / ratio)
    else:
        table, wall = "bores", WALLS.get(material, "")
        found = case.look_up(table, size, wall)
    return None if isinstance(found, Unknown) else (found, wall, case.source(table))


@value(Amount("Hazen-Williams C used", kind=kinds.NUMBER), name="hazen_williams_c", by_run=True)
def any_c(case: Case, at: int | None = None) -> float | Unknown:
    return _c(case, main(case) if at is None else at)


@figure
def _c(case: Case, at: int) -> float | Unknown:
    if case.method("friction") != "hazen-williams":
        return lacking(None, "The friction formula in force takes no Hazen-Williams C.")
    fixed = bool(case.settings.fixed_bore_and_c)
    return _coefficient(case, at, "hazen_williams_c", "Hazen-Williams C", "", fixed=fixed)


def _coefficient(
    case: Case, at: int, key: str, title: str, unit: str, *, fixed: bool = False
) -> float | Unknown:
    """The declared figure, or the table's. A pack can fix only a figure that its table has."""
    run, path, _, of = runs(case)[at]
    title = title.removesuffix(" of the pipe") + of if of else title
    if fixed or getattr(run, key) is None:
        table, material = key.replace("_", "-"), known(_material(case, at))
        name = words(Run, "material", material)
        # A grade of plastic is as smooth as that plastic.
        for row in (material, "plastic" if material == "pex" else _plastic(material)):
            if not isinstance(found := case.look_up(table, row), Unknown):
                return case.step(title, f"From the table, for {name}", (found, unit), case.source(table))
        if getattr(run, key) is None:
            return lacking(f"{path}.{key}", f"The table has no figure for {name}.")
    return case.step(title, AS_FILED, (getattr(run, key), unit))


def _plastic(material: str) -> str:
    return material.partition("-")[0] if material.startswith(("pvc-", "hdpe-")) else material


@figure
def friction(case: Case, at: int) -> Friction | Unknown:
    match case.method("friction"):
        case "darcy":
            return Darcy(known(_coefficient(case, at, "roughness", "Roughness of the pipe", "ft")))
        case "manning":
            return Manning(known(_coefficient(case, at, "manning_n", "Manning's n", "")))
        case "plastic-table":
            return _friction_table(case, at)
    return HazenWilliams(known(_c(case, at)))


def _friction_table(case: Case, at: int) -> Tabulated | Unknown:
    if runs(case)[at].run.material not in (None, *_SCHEDULE_40_PLASTIC):
        return lacking(None, "The plastic pipe friction table is for Schedule 40 plastic pipe only.")
    size, table = known(field(case, at, "size")), case.table("plastic-friction", 2)
    column = table.axes[1].find(size)
    rows = sorted((float(flow), loss) for (flow, heading), loss in table.cells.items() if heading == column)
    if not rows:
        return lacking(None, f"The plastic pipe friction table has no column for {show(size, 'in')} pipe.")
    return Tabulated(tuple(rows))
