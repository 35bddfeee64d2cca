"""What is in force: the packs' settings, the filing's method, the defaults and the tables."""

from collections import ChainMap
from collections.abc import Hashable, Mapping, Sequence
from functools import cached_property
from typing import Annotated, Any

from sumpcheck.files.entries import Amount, Section, Value, YesNo
from sumpcheck.files.forms import Form
from sumpcheck.submission.fields import fields_of
from sumpcheck.submission.method import DEFAULT_METHOD, Method
from sumpcheck.tables import Table
from sumpcheck.units import Dimension, Kind, kinds

RAIN_RATE = Kind("a flow for each unit of area", Dimension(length=1, time=-1), "gpm/sq ft", "0.02 gpm/sq ft")
_AREA_RATE = Kind("an area for each unit of flow", Dimension(length=-1, time=1), "sq ft/gpm", "48 sq ft/gpm")
_LOAD_RATE = Kind(
    "fixture units for each unit of flow", Dimension(length=-3, time=1, load=1), "DFU/gpm", "2 DFU/gpm"
)

# Besides these, the calculations read the table of equivalent lengths that the method names.
_TABLES_READ = (
    *("fixture-units", "traps", "groundwater", "bores", "k-factors"),
    *("hazen-williams-c", "roughness", "manning-n", "plastic-friction", "hdpe-outside-diameters", "hunter"),
)


class Settings(Form):
    """The `settings` of a pack. Whatever it sets, a filing cannot change."""

    method: Annotated[Method, Section("method")] = Method.model_construct()
    design_storm: Annotated[float | None, Amount("design storm", kind=kinds.RETURN_PERIOD)] = None
    rain_rate: Annotated[float | None, Amount("rain collected", kind=RAIN_RATE)] = None
    area_per_flow: Annotated[float | None, Amount("pumped flow as an area", kind=_AREA_RATE)] = None
    fixture_units_per_flow: Annotated[
        float | None, Amount("pumped flow as fixture units", kind=_LOAD_RATE)
    ] = None
    fixed_bore_and_c: Annotated[bool | None, YesNo("a declared bore or C is set aside")] = None
    count_hydrology_report: Annotated[bool | None, YesNo("hydrology report's peak flow counted")] = None
    efficiency: Annotated[
        float | None, Amount("pump efficiency where none is given", kind=kinds.PERCENT, most=1)
    ] = None
    allowable_flow: Annotated[float | None, Amount("allowable discharge rate", kind=kinds.FLOW)] = None


class Basis:
    """The earliest pack that gives a setting wins, then the filing, then the default.

    `as_format_1` leaves out each correction made to the arithmetic since format 1. No verdict is reached that
    way: it serves to recognise the facts for which a stored decision was given.
    """

    def __init__(
        self,
        packs: Sequence[tuple[str, Settings]],
        filed: Method,
        tables: Mapping[str, Table],
        as_format_1: bool = False,
    ) -> None:
        self.tables, self.as_format_1 = tables, as_format_1
        self.fixed = frozenset(
            key for _, it in packs for key, own in vars(it.method).items() if own is not None
        )
        methods = [*((title, vars(it.method)) for title, it in packs), ("the filing", vars(filed))]
        self._method = _earliest([*methods, ("default", DEFAULT_METHOD)])
        self._others = _earliest([(title, {**vars(it), "method": None}) for title, it in packs])
        self.method = Method.model_construct(**{key: it[0] for key, it in self._method.items()})
        self.settings = Settings.model_construct(
            method=self.method, **{key: it[0] for key, it in self._others.items()}
        )
        # One pack's flat rate does not excuse a filing from the storm that another pack names.
        self.asks_for_storm = any(it.design_storm and not it.rain_rate for _, it in packs)
        self.counts_storms = self.asks_for_storm or self.settings.rain_rate is None

    @cached_property
    def key(self) -> Hashable:
        """Equal when two bases calculate alike."""
        chosen = {**self._method, **self._others}
        own = self.tables.maps[0] if isinstance(self.tables, ChainMap) else self.tables
        read = [own.get(name) for name in (*_TABLES_READ, self.method.fitting_losses or "")]
        return (
            frozenset((key, value) for key, (value, _) in chosen.items()),
            self.asks_for_storm,
            tuple(table and table.content for table in read),
        )

    def in_force(self) -> list[tuple[str, str, str]]:
        """The label of each setting, its value in words, and who set it."""
        return [
            (field.entry.label, field.entry.show(chosen[key][0]), chosen[key][1])
            for form, chosen in ((Method, self._method), (Settings, self._others))
            for key, field in fields_of(form).items()
            if key in chosen and isinstance(field.entry, Value)
        ]


def _earliest(givers: Sequence[tuple[str, Mapping[str, Any]]]) -> dict[str, tuple[Any, str]]:
    return {
        key: (value, giver)
        for giver, settings in reversed(givers)
        for key, value in settings.items()
        if value is not None
    }
