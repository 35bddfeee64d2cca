"""The pit and its storage pipes, and the water that they hold between two levels."""

from sumpcheck.calculation import levels, sequence
from sumpcheck.calculation.case import (
    AS_FILED,
    DRAINAGE_MANUAL,
    GEOMETRY,
    Case,
    all_of,
    figure,
    known,
    need,
    stated,
)
from sumpcheck.calculation.declaration import Topic, value
from sumpcheck.calculation.working import Part, printed
from sumpcheck.files.entries import Amount
from sumpcheck.hydraulics.round_sections import circle_area, half_chord, segment_area
from sumpcheck.hydraulics.storage import Storage, StoragePipe
from sumpcheck.units import compare, kinds
from sumpcheck.unknown import Unknown, lacking

_USABLE = Amount("usable volume", kind=kinds.VOLUME)


@figure
def _sides(case: Case) -> tuple[float, ...] | Unknown:
    """A diameter, or a length and a width."""
    sump = case.system.sump
    if sump.length or sump.width:
        return need(stated(sump.length, "sump.length"), stated(sump.width, "sump.width"))
    return (known(stated(sump.diameter, "sump.diameter")),)


@value(Amount("least width of the pit", kind=kinds.SHORT_LENGTH))
@figure
def pit_width(case: Case) -> float:
    return min(known(_sides(case)))


@value(Amount("plan area of the pit by its shape", kind=kinds.AREA))
@figure
def shape_area(case: Case) -> float:
    sides, title = known(_sides(case)), "Plan area of the pit"
    if len(sides) == 1:
        return case.step(
            title, "A = π × D² / 4", (circle_area(sides[0]), "sq ft"), GEOMETRY, D=(sides[0], "ft")
        )
    length, width = sides
    return case.step(
        title, "A = L × W", (length * width, "sq ft"), GEOMETRY, L=(length, "ft"), W=(width, "ft")
    )


@value(Amount("plan area of the pit", kind=kinds.AREA))
@figure
def pit_area(case: Case) -> float | Unknown:
    """Where both a shape and an area are given, the lesser holds less."""
    area = case.system.sump.area
    if area is None:
        return shape_area(case)
    parts = [Part("as filed", case.step("Plan area of the pit", AS_FILED, (area, "sq ft")))]
    if isinstance(shaped := shape_area(case), float):
        parts.append(Part("by its shape", shaped))
    return case.pick("Plan area used", min, parts, "sq ft")


@figure
def _storage_pipe(case: Case, index: int) -> StoragePipe:
    pipe = case.system.sump.storage_pipes[index]
    given = {key: getattr(pipe, key) for key in ("diameter", "length", "slope")}
    given["invert"] = levels.outside(case, pipe.invert)
    return StoragePipe(
        *known(all_of(stated(it, f"sump.storage_pipes[{index}].{key}") for key, it in given.items()))
    )


def _storage_pipes(case: Case) -> list[StoragePipe] | Unknown:
    return all_of(_storage_pipe(case, index) for index in range(len(case.system.sump.storage_pipes)))


@figure
def storage(case: Case) -> Storage:
    """Where the bottom is not stated, volumes are counted from the lowest stop level."""
    sump, bottom = case.system.sump, levels.if_any(case, "bottom")
    area, pipes, floor = need(
        pit_area(case), _storage_pipes(case), sequence.low_water(case) if bottom is None else bottom
    )
    each = zip(pipes, sump.storage_pipes, strict=True)
    return Storage(area, floor, tuple(pipe for pipe, filed in each for _ in range(filed.count)))


@value(_USABLE, Topic.STORAGE, published=True)
@figure
def usable_volume(case: Case) -> float | Unknown:
    """Between the sump's own two levels; failing those, the levels of the first pump to start."""
    given, indices = case.system.levels, range(len(sequence.pumps(case)))
    if not indices or None not in (given.pump_on, given.pump_off):
        return _usable_between(case, levels.level(case, "pump_off"), levels.level(case, "pump_on"))
    volumes = known(all_of(pump_volume(case, index) for index in indices))
    return min((known(sequence.start_level(case, index)), volumes[index]) for index in indices)[1]


@value(_USABLE, name="usable_volume", of_pump=True)
@figure
def pump_volume(case: Case, index: int) -> float | Unknown:
    return _usable_between(case, sequence.stop_level(case, index), sequence.start_level(case, index))


@figure
def _usable_between(case: Case, stop: float | Unknown, start: float | Unknown) -> float | Unknown:
    _, _, lower, upper = need(pit_area(case), _storage_pipes(case), stop, start)
    if compare(upper, lower) <= 0:
        return lacking(
            None, "The pump's start level is not above its stop level, so there is no usable volume."
        )
    return _volume_between(case, "Usable volume", {"Zon": upper, "Zoff": lower})


@value(
    Amount("reserve over the alarm", kind=kinds.VOLUME),
    Topic.STORAGE,
    published=True,
    concerns=lambda case: None not in (case.system.levels.high_water, case.system.levels.lowest_inlet),
)
@figure
def reserve_volume(case: Case) -> float:
    """What the pit holds once the alarm sounds, before the inlet backs up."""
    alarm, inlet, _, _ = need(
        levels.level(case, "high_water"),
        levels.level(case, "lowest_inlet"),
        pit_area(case),
        _storage_pipes(case),
    )
    if compare(inlet, alarm) <= 0:
        return case.step("Reserve volume", "None: high water is not under the lowest inlet", (0.0, "gal"))
    return _volume_between(case, "Reserve volume", {"Zi": inlet, "Za": alarm})


def _volume_between(case: Case, what: str, ends: dict[str, float]) -> float:
    """`ends` has the upper level and then the lower, each by its symbol."""
    (area, pipes), (upper, lower) = need(pit_area(case), _storage_pipes(case)), ends.values()
    held, formula = area * (upper - lower), f"V = 7.481 × A × ({' − '.join(ends)})"
    terms = {"A": (area, "sq ft"), **{symbol: (level, "ft") for symbol, level in ends.items()}}
    title = f"{what} from {printed(lower, 'ft')} to {printed(upper, 'ft')}"
    case.step(f"{what} in the pit" if pipes else title, formula, (held, "gal"), GEOMETRY, **terms)
    if not pipes:
        return held
    parts = [Part("pit", held)]
    for index, filed in enumerate(case.system.sump.storage_pipes):
        name = f"storage pipe {index + 1}"
        low, high = need(_held_in_pipe(case, index, lower), _held_in_pipe(case, index, upper))
        terms = {"V2": (high, "gal"), "V1": (low, "gal")}
        case.step(f"{what} in {name}", "V = V2 − V1", (high - low, "gal"), GEOMETRY, **terms)
        parts.append(Part(name, high - low, filed.count))
    return case.total(title, "The pit and the pipes, summed", parts, "gal")


@figure
def _held_in_pipe(case: Case, index: int, level: float) -> float:
    pipe = known(_storage_pipe(case, index))
    title, held = (
        f"Water in storage pipe {index + 1} at {printed(level, 'ft')}",
        (pipe.volume_at(level), "gal"),
    )
    near, far = pipe.depths_at(level)
    if near <= 0:
        return case.step(title, "It is dry at this level", held)
    terms = {"L": (pipe.length, "ft"), "r": (pipe.diameter / 2, "ft"), "S": (pipe.slope, "")}
    for end, depth in (("", near), ("2", far)):
        terms[f"y{end}"] = depth, "ft"
        terms[f"a{end}"] = segment_area(pipe.diameter, depth), "sq ft"
        terms[f"c{end}"] = half_chord(pipe.diameter, depth), "ft"
    if pipe.is_evenly_wet(level):
        note = f"The water stands {printed(near, 'ft')} over the invert."
        return case.step(title, "V = 7.481 × L × a", held, GEOMETRY, note, **terms)
    beyond = " − (y2 − r) × a2 − 2 × c2^3 / 3" if far > 0 else ""
    formula = f"V = 7.481 × ((y − r) × a + 2 × c^3 / 3{beyond}) / S"
    return case.step(title, formula, held, f"{DRAINAGE_MANUAL}, figure 12-19", **terms)
