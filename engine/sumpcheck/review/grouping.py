"""One defect, one correction: open findings gathered into the entries of a letter."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from sumpcheck.prose import capitalized
from sumpcheck.result import Correction, Finding, Item, Key, Request
from sumpcheck.review.phrases import failure, in_words, instruction, sentences
from sumpcheck.rulebook.evaluation import asking
from sumpcheck.submission.fields import fields_of
from sumpcheck.submission.model import Submission, System
from sumpcheck.submission.owners import owner_of, section_of

# With more separate requests than this, a system is asked by subject.
FEW_REQUESTS = 6
_SUBJECTS = {"shown": "what the plans must show", "stated": "the designer's own figures"}


@dataclass
class Check:
    """An open finding, followed by those that print with it. Only the first one speaks."""

    place: int
    findings: list[Finding]

    @property
    def lead(self) -> Finding:
        return self.findings[0]

    @property
    def keys(self) -> list[Key]:
        return [finding.key for finding in self.findings]

    @property
    def fails(self) -> bool:
        return any(finding.status == "fail" for finding in self.findings)

    @property
    def stands_alone(self) -> bool:
        """Whether it is an entry by itself, and not one of those that a request holds up."""
        return self.fails or not self.lead.requests


@dataclass
class Ask:
    """One input to ask for, with every check that waits on it."""

    system: str | None
    request: Request
    checks: list[Check] = field(default_factory=list)

    @property
    def subject(self) -> str:
        return section_of(self.request.path)


def open_checks(findings: Sequence[Finding]) -> list[Check]:
    still_open = {finding.key: finding for finding in findings if finding.is_correction}
    failed: dict[str | None, list[Finding]] = defaultdict(list)
    for finding in still_open.values():
        # What a checker failed by hand need not be the defect that the rule looks for.
        if (
            finding.status == "fail"
            and finding.defect
            and not (finding.ruling and finding.ruling.found != "fail")
        ):
            failed[finding.system].append(finding)
    checks: dict[Key, Check] = {}
    for place, finding in enumerate(still_open.values()):
        lead = _governing(_lead_of(finding, still_open), failed[finding.system])
        check = checks.setdefault(lead.key, Check(place, [lead]))
        if finding is not lead:
            check.findings.append(finding)
    return list(checks.values())


def _governing(finding: Finding, failed: list[Finding]) -> Finding:
    """Of the packs that find this defect, the strictest speaks; then the widest; then the first named."""
    if not any(it is finding for it in failed):
        return finding
    candidates = [it for it in failed if it is finding or (it.pack != finding.pack and it.covers(finding))]
    best = max(candidates, key=lambda it: (it.strictness or 0.0, (it.defect or "").count(",")))
    return finding if best is finding else _governing(best, failed)


def _lead_of(finding: Finding, still_open: dict[Key, Finding]) -> Finding:
    chain = [finding]
    while named := still_open.get((finding.pack, chain[-1].prints_with or "", finding.system)):
        if named in chain:  # items that name each other
            return min(chain[chain.index(named) :], key=lambda it: it.item)
        chain.append(named)
    return chain[-1]


def asks_of(checks: Iterable[Check]) -> list[Ask]:
    asks: dict[tuple[str | None, str], Ask] = {}
    for check in checks:
        for request in check.lead.requests:
            system = None if request.of_filing else owner_of(request.path, check.lead.system)
            ask = asks.get((system, request.path))
            if ask is None:
                ask = asks[system, request.path] = Ask(system, request)
            elif request.reason and request.reason not in (ask.request.reason or ""):
                ask.request = request.model_copy(
                    update={"reason": sentences(ask.request.reason, request.reason)}
                )
            if not ask.checks or ask.checks[-1] is not check:
                ask.checks.append(check)
    return list(asks.values())


def gathered(asks: Iterable[Ask]) -> list[list[Ask]]:
    """Inputs that hold up the same checks go together; if that still makes many, inputs of one subject."""
    by_system: dict[str | None, list[Ask]] = defaultdict(list)
    for ask in asks:
        by_system[ask.system].append(ask)
    groups: list[list[Ask]] = []
    for own in by_system.values():
        by_checks: dict[object, list[Ask]] = defaultdict(list)
        by_subject: dict[object, list[Ask]] = defaultdict(list)
        for ask in own:
            by_checks[tuple(check.place for check in ask.checks)].append(ask)
            by_subject[ask.subject].append(ask)
        groups += (by_checks if len(by_checks) <= FEW_REQUESTS else by_subject).values()
    return groups


def held_up(asks: Iterable[Ask]) -> list[Check]:
    checks = {check.place: check for ask in asks for check in ask.checks}
    return [checks[place] for place in sorted(checks)]


def defect(check: Check, number: int) -> Correction:
    lead = check.lead
    # Of the items that print with it, only a checker's own words add anything to the lead's.
    by_hand = [ruling.reason for it in check.findings[1:] if (ruling := it.ruling_in_force)]
    return Correction(
        number=number,
        kind="defect" if check.fails else "request",
        system=lead.system,
        title=lead.title,
        text=sentences(None if lead.status == "fail" else instruction(lead), failure(lead), *by_hand),
        items=items_of(check.findings),
        cites=_cites(check.findings),
        remark=sentences(*(finding.remark for finding in check.findings)) or None,
    )


def request(asks: Sequence[Ask], number: int) -> Correction:
    checks = held_up(asks)
    findings = [finding for check in checks for finding in check.findings]
    leads = {(check.lead.pack, check.lead.item): check.lead for check in checks}
    # A single input is asked for in a sentence; several print as a list.
    title, text = _title(asks), asking([asks[0].request]) if len(asks) == 1 else _lead_in(asks)
    if len(leads) == 1:
        lead = checks[0].lead
        title, text = (
            lead.title,
            sentences(lead.requirement if lead.may_not_apply else instruction(lead), text),
        )
    return Correction(
        number=number,
        kind="request",
        system=asks[0].system,
        title=title,
        text=text,
        requests=[ask.request for ask in asks],
        items=items_of(findings),
        cites=_cites(findings),
        remark=_remarks_on(findings)
        if len(leads) > 1
        else sentences(*(it.remark for it in findings)) or None,
    )


def items_of(findings: Iterable[Finding]) -> list[Item]:
    return [Item(pack=it.pack, item=it.item, title=it.title, system=it.system) for it in findings]


def _lead_in(asks: Sequence[Ask]) -> str:
    questions = all(ask.request.label.startswith("whether ") for ask in asks)
    return f"{'State' if questions else 'Provide'} the following:"


def _title(asks: Sequence[Ask]) -> str:
    if len(asks) == 1:
        title = asks[0].request.label.partition(", with the ")[0]
    else:
        fields = fields_of(Submission) if asks[0].system is None else fields_of(System)
        title = in_words(
            _SUBJECTS.get(it) or (fields[it].entry.label if it in fields else "other facts")
            for it in (ask.subject for ask in asks)
        )
    return capitalized(title)


def _cites(findings: Iterable[Finding]) -> list[str]:
    return list(dict.fromkeys(cite for finding in findings for cite in finding.cites))


def _remarks_on(findings: Sequence[Finding]) -> str | None:
    """Each remark once, led by its items unless it is true of them all."""
    items: dict[str, list[str]] = defaultdict(list)
    for finding in findings:
        if finding.remark:
            items[finding.remark].append(finding.item)
    told = (it if len(named) == len(findings) else f"{in_words(named)}: {it}" for it, named in items.items())
    return " ".join(told) or None
