"""The result of a check: all that any output prints, and what `--since` reads back."""

import datetime
from collections.abc import Callable, Iterable
from typing import Any, Literal, TypeVar

from pydantic import BaseModel, ConfigDict

Status = Literal["pass", "fail", "missing", "review", "not-applicable", "waived"]
Severity = Literal["correction", "advisory"]
Change = Literal["resolved", "outstanding", "new"]
# What names a finding: its pack, item and system.
Key = tuple[str, str, str | None]


class Record(BaseModel):
    model_config = ConfigDict(frozen=True, defer_build=True, allow_inf_nan=False)


R = TypeVar("R", bound=Record)


def unvalidated(model: type[R]) -> Callable[[dict[str, Any]], R]:
    """A quicker, leaner constructor for a large record. It takes every field, in the model's order.

    pydantic's own `model_construct` is slower than validating, so this restores a record as pickle does.
    """
    state = model.model_construct().__getstate__() | {"__pydantic_fields_set__": set(model.model_fields)}

    def make(fields: dict[str, Any]) -> R:
        made = object.__new__(model)
        made.__setstate__({**state, "__dict__": fields})
        return made

    return make


class Quantity(Record):
    value: float
    unit: str


class Fact(Record):
    """Something that a rule read. `shown` is None where it is not stated or cannot be calculated."""

    path: str
    label: str
    shown: str | None
    calculated: bool = False


class Request(Record):
    """An input that would decide a finding. `reason` says why, where leaving it out is not the cause."""

    path: str
    label: str
    reason: str | None = None
    # A pack's own fact that is given once, for all the systems.
    of_filing: bool = False


class Remedy(Record):
    """One change that clears a failed finding. `changes` gives each path its value as typed, or a blank."""

    text: str
    changes: dict[str, str]
    opens: list[str] = []


class Ruling(Record):
    """The checker's decision on a finding, beside what the engine had found."""

    decision: Literal["pass", "fail", "waive"]
    reason: str | None = None
    by: str | None = None
    date: datetime.date | None = None
    found: Status
    found_message: str = ""
    lapsed: bool = False
    # The digest of the facts that it was given for.
    facts: str | None = None
    # The digest of those of them that the finding turned on.
    judged: str | None = None
    # Why the checker is asked to confirm it. It stays in force meanwhile.
    confirm: str | None = None


class Carried(Record):
    """Why a finding of an earlier round is kept open though no rule now fails it."""

    # Its system, pack or rule is gone, so it was not checked at all.
    dropped: bool = False
    # The label of each deleted fact, by its path.
    deleted: dict[str, str] = {}


class Finding(Record):
    pack: str
    rule: str
    item: str
    system: str | None
    title: str
    status: Status
    severity: Severity
    cites: list[str]
    message: str
    missing: list[str] = []
    requests: list[Request] = []
    change: Change | None = None
    facts: list[Fact] = []
    # The paths of the stated facts that it rests on, through every calculation.
    inputs: list[str] = []
    # The paths of the facts that it looked for and the filing does not state.
    sought: list[str] = []
    # It does not apply only because a fact is lacking that the rule does not ask for.
    skipped: bool = False
    # What it asks for may yet put the filing outside the rule.
    may_not_apply: bool = False
    digest: str
    # What the rule asks of any filing, in a sentence with none of this filing's figures.
    requirement: str = ""
    # The same as an order to the applicant, for when it is failed by hand or its facts are asked for.
    instruction: str = ""
    note: str | None = None
    # The item of the same pack with which this one prints as one correction.
    prints_with: str | None = None
    # What it is about, where rules of other packs may find the same fault.
    defect: str | None = None
    # Of the rules that find one defect, the one with the greatest governs.
    strictness: float | None = None
    ruling: Ruling | None = None
    carried: Carried | None = None
    # Why it stands as it does at recheck, in plain sentences.
    remark: str | None = None
    remedies: list[Remedy] = []

    @property
    def key(self) -> Key:
        return self.pack, self.item, self.system

    def covers(self, other: "Finding") -> bool:
        """Whether it is about every defect that the other is."""
        own, others = ({name.strip() for name in (it.defect or "").split(",")} for it in (self, other))
        return bool(other.defect) and other.system == self.system and others <= own

    @property
    def is_open(self) -> bool:
        return self.status in ("fail", "missing")

    @property
    def needs_attention(self) -> bool:
        """From the applicant, or from the checker who is to judge it."""
        return self.is_open or self.status == "review"

    @property
    def ruling_in_force(self) -> Ruling | None:
        return self.ruling if self.ruling and not self.ruling.lapsed else None

    @property
    def falls_short(self) -> bool:
        """It fails, or needs an approval that is not on file: a change of design might clear it."""
        excusable = bool(self.missing) and all(path.startswith("approvals.") for path in self.missing)
        return self.status == "fail" or excusable

    @property
    def is_correction(self) -> bool:
        return self.is_open and self.severity == "correction"

    @property
    def is_calculated(self) -> bool:
        """A yes or no drawn from declared facts, such as whether a sump takes a urinal, is no figure."""
        return any(fact.calculated and fact.shown not in ("yes", "no") for fact in self.facts)


class Item(Record):
    pack: str
    item: str
    title: str
    system: str | None = None

    @property
    def key(self) -> Key:
        return self.pack, self.item, self.system


class Reply(Record):
    text: str | None = None
    sheet: str | None = None


class Rewording(Record):
    """A correction's `text` is the checker's own. `original` is what the rules would have said."""

    original: str
    by: str | None = None
    date: datetime.date | None = None
    # Why the checker is asked to read it again.
    confirm: str | None = None
    # The digest of the words that it was written in place of.
    facts: str | None = None


class Correction(Record):
    """One numbered entry of the letter: a defect, a request for facts, or the checker's own comment."""

    number: int
    kind: Literal["defect", "request", "comment"]
    system: str | None
    title: str
    text: str
    requests: list[Request] = []
    # The findings that it stands for; for a request, the checks that it holds up.
    items: list[Item] = []
    cites: list[str] = []
    change: Change | None = None
    # Why it stands as it does at recheck: a lapsed waiver, a dropped system.
    remark: str | None = None
    response: Reply | None = None
    # Outstanding, but with nothing for the applicant to do: the checker has to judge it.
    for_checker: bool = False
    resolved_in: int | None = None
    # Who wrote a comment, and when.
    by: str | None = None
    date: datetime.date | None = None
    reworded: Rewording | None = None

    @property
    def is_open(self) -> bool:
        """Whether the applicant has to answer it."""
        return self.change != "resolved" and not self.for_checker


def corrections_by_item(corrections: Iterable[Correction]) -> dict[Key, list[Correction]]:
    by_item: dict[Key, list[Correction]] = {}
    for correction in corrections:
        for item in correction.items:
            by_item.setdefault(item.key, []).append(correction)
    return by_item


class Input(Record):
    """One stated fact. `system` is None for the filing's own; `digest` is the same in any unit."""

    system: str | None
    path: str
    label: str
    shown: str
    digest: str
    # The filing leaves it out, and this is what that means, as a pump's count of 1.
    by_default: bool = False


class UnreadInput(Record):
    """A stated figure that no finding rests on. `Result.inputs` has its label and value."""

    system: str | None
    path: str


class InputChange(Record):
    system: str | None
    path: str
    label: str
    old: str | None
    new: str | None


class Curve(Record):
    """Points as (gpm, ft)."""

    name: str
    points: list[tuple[float, float]]


class DutyChart(Record):
    """Each of `duty_points` has one point. `inflow` is in gpm."""

    pump_curves: list[Curve] = []
    system_curves: list[Curve] = []
    duty_points: list[Curve] = []
    inflow: float | None = None


class Setting(Record):
    label: str
    shown: str
    set_by: str


class SystemResult(Record):
    id: str
    name: str | None = None
    service: str | None = None
    values: dict[str, Quantity]
    chart: DutyChart | None = None
    # What a reader must know of how the values were reached, such as which curb velocity governs.
    remarks: list[str] = []
    # What the headline must say under any pack: a pump that delivers nothing, or cannot keep up.
    warnings: list[str] = []


class PackRecord(Record):
    name: str
    title: str
    digest: str
    # The heading of a self-check, and what the pack says of its own edition and sources.
    letterhead: list[str] = []
    notice: str | None = None


class Job(Record):
    name: str | None = None
    address: str | None = None
    plan_check_number: str | None = None
    applicant: str | None = None
    phone: str | None = None
    email: str | None = None


class Issue(Record):
    """When a letter went out, and who signed it."""

    date: datetime.date
    by: str | None = None
    title: str | None = None


class Event(Record):
    """One line of a job's history. `round` is the review that it belongs to."""

    round: int
    text: str
    by: str | None = None
    date: datetime.date | None = None


class Result(Record):
    format: int = 1
    verdict: Literal["corrections", "no-corrections"]
    open_reviews: int = 0
    version: str
    submission_digest: str
    packs: list[PackRecord]
    project: Job
    round: int = 1
    # The checker has begun this round, whether or not anything has changed since the last.
    begun: bool = False
    checker: str | None = None
    checker_title: str | None = None
    # Only on a result that the app has issued.
    issued: Issue | None = None
    # Whether its figures are printed in metric units, and how it writes a pipe size that has two names.
    metric: bool = False
    metric_sizes: list[int] = []
    settings: list[Setting] = []
    systems: list[SystemResult]
    findings: list[Finding]
    corrections: list[Correction] = []
    inputs: list[Input] = []
    unread_inputs: list[UnreadInput] = []
    input_changes: list[InputChange] = []
    # What a reader must know of this round as a whole, such as a pack that is no longer in force.
    remarks: list[str] = []
    # For the office alone: what the last letter had and the review now lacks, each in a sentence.
    lacking: list[str] = []
    history: list[Event] = []

    @property
    def to_confirm(self) -> list[Finding]:
        return [it for it in self.findings if it.ruling_in_force and it.ruling_in_force.confirm]
