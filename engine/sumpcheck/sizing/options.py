"""What sizing chooses among: pumps, pipes and pits, each with the changes that put it in the system."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from sumpcheck.prose import listed
from sumpcheck.remedies import design_changes
from sumpcheck.remedies.standards import listed_scale, standards
from sumpcheck.remedies.trials import Changes, Trial, stated
from sumpcheck.sizing.floats import Floats
from sumpcheck.sizing.pump_catalogue import Listed
from sumpcheck.submission.fields import fields_of
from sumpcheck.submission.model import System
from sumpcheck.submission.sump import Pump
from sumpcheck.units import compare, read_any_quantity

# These belong to the design. All else in an entry of `pumps` is the maker's.
_OF_THE_DESIGN = ("count", "pump_on", "pump_off")


@dataclass(frozen=True, eq=False)
class Option:
    """A pipe or a pit. `size` is its diameter, or None where the filing gives none."""

    size: float | None
    changes: Changes
    as_filed: bool = False


@dataclass(frozen=True, eq=False)
class Offer:
    """A choice of pumps in the system, with the floats set for it. `listed` is None for the filing's own."""

    trial: Trial
    floats: Floats
    listed: Listed | None
    added: int

    @property
    def pumps(self) -> tuple[Pump, ...]:
        return self.trial.system.pumps or ()

    @property
    def name(self) -> str:
        names = (" ".join(filter(None, (it.make, it.model))) for it in self.pumps)
        return listed(dict.fromkeys(filter(None, names))) or "The filed pump"

    @property
    def power(self) -> float | None:
        return max(stated(self.trial.system, "pumps[].power").values(), default=None)

    def changes(self, filed: System) -> dict[str, Any]:
        """A catalogue's pump leaves none of the old pump's facts behind."""
        changes: dict[str, Any] = {}
        if self.listed:
            for index, old in enumerate(filed.pumps or [Pump.model_construct()]):
                keys = old.model_fields_set.union(self.listed.typed).difference(_OF_THE_DESIGN)
                changes |= {
                    f"pumps[{index}].{key}": self.listed.typed.get(key)
                    for key in fields_of(Pump)
                    if key in keys
                }
        if self.added:
            changes["pumps[0].count"] = str(self.pumps[0].count)
        return changes | self.floats.changes


def with_pumps(filed: Trial, pump: Pump | None, added: int) -> Trial:
    """`pump` takes the place of each filed one, with its count and levels."""
    entries = list(filed.system.pumps or ([pump] if pump else []))
    if pump:
        entries = [
            pump.model_copy(update={key: getattr(it, key) for key in _OF_THE_DESIGN}) for it in entries
        ]
    entries[0] = entries[0].model_copy(update={"count": entries[0].count + added})
    return filed.of(filed.system.model_copy(update={"pumps": tuple(entries)}))


def pipe_options(filed: Trial) -> list[Option]:
    """Each trade size and the filed one, rising."""
    size, scale = filed.system.discharge.size, design_changes.discharge_sizes(filed)
    options = [_pipe(filed, scale.spell(figure)) for figure in scale.figures]
    if size is not None and not any(it.as_filed for it in options):
        options.append(Option(size, {}, as_filed=True))
    # Next, the same size with no branch or further run left smaller.
    for option, figure in zip(list(options), scale.figures, strict=False):
        runs = stated(filed.system, *design_changes.PIPE_SIZES).items()
        narrower = {
            path: scale.spell(figure)
            for path, it in runs
            if path != "discharge.size" and compare(it, figure) < 0
        }
        if narrower:
            options.append(
                Option(option.size, option.changes | narrower | design_changes.with_pipe(filed, narrower)[0])
            )
    return sorted(options, key=lambda it: it.size or 0)


def _pipe(filed: Trial, typed: str) -> Option:
    """With valves of the same size."""
    size, own = read_any_quantity(typed)[0], filed.system.discharge.size
    same = own is not None and not compare(size, own)
    changes = {} if same else {"discharge.size": typed}
    changes |= design_changes.with_pipe(filed, changes)[0] if changes else {}
    each = enumerate(filed.system.discharge.valves or ())
    valves = {
        f"discharge.valves[{at}].size": it.size for at, it in each if it.size and it.type != "air-release"
    }
    return Option(size, changes | {path: typed for path, it in valves.items() if compare(it, size)}, same)


def pit_options(filed: Trial) -> list[Option]:
    scale = listed_scale((*standards().basins, *standards().built_pits))
    return [round_pit(filed, scale.spell(figure)) for figure in scale.figures]


def round_pit(filed: Trial, diameter: str) -> Option:
    size, own = read_any_quantity(diameter)[0], filed.system.sump.diameter
    if own is not None and not compare(size, own):
        return Option(size, {}, as_filed=True)
    changes = dict.fromkeys(stated(filed.system, "sump.length", "sump.width", "sump.area"), "") | {
        "sump.diameter": diameter
    }
    return Option(size, changes | design_changes.with_pit(filed, changes)[0])


def filed_pit(filed: Trial) -> Option:
    """A rectangle counts as the circle of its area."""
    area = filed.value("pit_area")
    return Option(area and math.sqrt(4 * area / math.pi), {}, as_filed=True)


def is_standard(pit: Option) -> bool:
    basins: Sequence[float] = listed_scale(standards().basins).figures
    return any(not compare(pit.size or 0, basin) for basin in basins)
