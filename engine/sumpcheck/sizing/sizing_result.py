"""The result of sizing, as plain data: what `size --json` prints and the app shows."""

# ruff: noqa: RUF012
from typing import Any, Literal

from sumpcheck.result import Item, Quantity, Record, Remedy, Request, Status

# Partly sized: some items wait on facts that the filing lacks. Not sized: all that could be chosen does.
Outcome = Literal["sized", "partly-sized", "not-sized", "nothing-fits"]


class Reason(Item):
    """An item that is not met, and with what, such as "a 3 in discharge pipe"."""

    status: Status
    message: str
    given: str | None = None
    remedies: list[Remedy] = []


class Pit(Record):
    """`diameter` is the next standard basin, or where none is large enough the least diameter itself."""

    least_diameter: Quantity
    diameter: Quantity
    standard: bool
    set_by: list[Item]


class Level(Record):
    path: str
    label: str
    elevation: Quantity
    filed: Quantity | None
    kept: bool


class PumpRecord(Record):
    name: str
    power: Quantity | None


class RankedPump(PumpRecord):
    """With the smallest pipe and basin that it passes in. `undecided` items are why it may not pass."""

    passes: bool
    flow: Quantity | None
    head: Quantity | None
    velocity: Quantity | None
    discharge_size: Quantity | None
    basin: Quantity | None
    # What keeps it from the next smaller pipe that was tried.
    smaller_pipe: Reason | None
    undecided: list[Item]
    notes: list[str]


class RejectedPump(PumpRecord):
    reasons: list[Reason]


class SystemSizing(Record):
    """The design is that of the first of `pumps`. `changes` make it, by path in the system; None deletes."""

    id: str
    name: str | None
    outcome: Outcome
    pit: Pit | None = None
    levels: list[Level] = []
    discharge_size: Quantity | None = None
    pump_count: int | None = None
    pumps: list[RankedPump] = []
    rejected: list[RejectedPump] = []
    conflicts: list[Reason] = []
    requests: list[Request] = []
    sized_for: list[Item] = []
    still_open: list[Reason] = []
    notes: list[str] = []
    changes: dict[str, Any] = {}


class Sizing(Record):
    format: int = 1
    packs: list[str]
    systems: list[SystemSizing]

    @property
    def has_designs(self) -> bool:
        return all(system.outcome in ("sized", "partly-sized") for system in self.systems)
