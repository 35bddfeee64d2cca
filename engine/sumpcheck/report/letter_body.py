"""The body of the letter: corrections, what changed since the last review, and what is left to a person."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import groupby

from sumpcheck.prose import capitalized, listed
from sumpcheck.report.letter_parts import Entry, Group, Note, Section, Table
from sumpcheck.report.names import WHOLE_FILING, Names
from sumpcheck.report.verdict import is_old_news, open_corrections, unread_figures
from sumpcheck.report.wording import OUTCOMES, joined, sentence, what_would_pass
from sumpcheck.result import Correction, Finding, Reply, Result, Ruling
from sumpcheck.review.phrases import corrections_named

_DECISIONS = {"pass": "Passed", "fail": "Failed", "waive": "Waived"}
_NOT_STATED = "not stated"
# A new system with more facts than this is one row of the changes.
_FEW = 12


class Body:
    """`checker` is who decided, where a ruling does not say."""

    def __init__(self, result: Result, names: Names, checker: str | None, remedies: bool) -> None:
        self.result = result
        self.names = names
        self.checker = checker
        self.remedies = remedies
        self.findings = {finding.key: finding for finding in result.findings}

    def sections(self) -> list[Section]:
        sections = (
            self._corrections(),
            self._reviews(),
            self._advisories(),
            self._resolved(),
            self._decisions(),
            self._changes(),
            self._unread(),
        )
        return [section for section in sections if section.groups or (section.table and section.table.rows)]

    def _corrections(self) -> Section:
        groups = [
            Group(heading, [self._correction(correction) for correction in corrections])
            for heading, corrections in self.names.by_system(open_corrections(self.result))
        ]
        return Section("corrections", "Corrections", groups=groups)

    def _correction(self, correction: Correction) -> Entry:
        source = self.names.source(
            [] if _holds_up_several(correction) else correction.items, correction.cites
        )
        requests = correction.requests if len(correction.requests) > 1 else []  # one is in the text
        return Entry(
            correction.title,
            correction.text,
            number=correction.number,
            tag=capitalized(correction.change or ""),
            bullets=[Note(capitalized(each.label), each.reason or "") for each in requests],
            notes=list(self._notes(correction)),
            source=joined(correction.by and f"By {correction.by}", source),
            wants_response=correction.is_open,
        )

    def _notes(self, correction: Correction) -> Iterator[Note]:
        findings = [self.findings[item.key] for item in correction.items if item.key in self.findings]
        if _holds_up_several(correction):
            yield Note("Needed for", sentence(self.names.titled(correction.items)))
        for finding in findings:
            if ruling := finding.ruling_in_force:
                yield Note("Decision", f"{self._decided(ruling)}.")
        if correction.remark:
            yield Note("Note", correction.remark)
        yield from self._remedies([it for it in findings if it.pack == findings[0].pack])
        if reply := _reply(correction.response):
            yield Note("Applicant’s response", reply)

    def _remedies(self, findings: Sequence[Finding]) -> Iterator[Note]:
        remedies = (remedy for finding in findings if self.remedies for remedy in finding.remedies)
        texts = dict.fromkeys(map(what_would_pass, remedies))
        for index, text in enumerate(texts):
            yield Note("Or" if index else "What would pass", text)

    def _resolved(self) -> Section:
        resolved = [correction for correction in self.result.corrections if correction.change == "resolved"]
        rows = [
            (
                str(correction.number),
                correction.system or WHOLE_FILING,
                joined(correction.title, correction.remark, by="\n"),
                _reply(correction.response) or "None given",
            )
            for correction in resolved
            if not is_old_news(correction, self.result)
        ]
        earlier = [correction.number for correction in resolved if is_old_news(correction, self.result)]
        intro = [f"Earlier reviews had already cleared {corrections_named(earlier)}."] if earlier else []
        columns = {"No.": 6, "System": 13, "Correction": 39, "Applicant’s response": 42}
        return Section("resolved", "Resolved since the last review", intro, table=Table(columns, rows))

    def _changes(self) -> Section:
        stated = Counter(each.system for each in self.result.inputs)
        rows: list[tuple[str, ...]] = []
        for system, group in groupby(self.result.input_changes, lambda each: each.system):
            changes = list(group)
            if system and system not in {each.id for each in self.result.systems}:
                rows.append((system, "The whole system", "in the filing", "not in the filing"))
            elif (
                system and sum(each.old is None for each in changes) == len(changes) == stated[system] > _FEW
            ):
                rows.append((system, "The whole system", "not described", "in the filing"))
            else:
                where = system or WHOLE_FILING
                rows += [
                    (where, capitalized(it.label), it.old or _NOT_STATED, it.new or _NOT_STATED)
                    for it in changes
                ]
        columns = {"System": 13, "What changed": 45, "Was": 21, "Now": 21}
        intro = ["Every fact that differs from the last review, whether or not a correction asked for it."]
        return Section("changes", "Changes to the filing", intro, table=Table(columns, rows))

    def _unread(self) -> Section:
        groups = [
            Group(
                heading,
                [
                    Entry(
                        "Not used", sentence(capitalized("; ".join(f"{it.label}, {it.shown}" for it in its)))
                    )
                ],
            )
            for heading, its in self.names.by_system(unread_figures(self.result))
        ]
        intro = ["No check in force rests on these, so nothing here says that they are right."]
        return Section("unread", "Figures given and not used", intro, groups)

    def _reviews(self) -> Section:
        waiting = [correction for correction in self.result.corrections if correction.for_checker]
        told = {item.key for correction in waiting if not correction.requests for item in correction.items}
        findings = (it for it in self.result.findings if it.status == "review" and it.key not in told)
        items: list[Correction | Finding] = [*waiting, *findings]
        groups = [
            Group(
                heading,
                [self._unnumbered(it) if isinstance(it, Finding) else self._correction(it) for it in found],
            )
            for heading, found in self.names.by_system(items)
        ]
        intro = ["The rules leave these to a person. Any of them may yet become a correction."]
        return Section("reviews", "For the checker to judge", intro, groups)

    def _decisions(self) -> Section:
        alike: dict[tuple[str, str, str], list[Finding]] = defaultdict(list)
        for finding in self.result.findings:
            if ruling := finding.ruling:
                decision = self._decision(ruling, finding.digest)
                alike[finding.system or WHOLE_FILING, decision, _found(ruling)].append(finding)
        # Forty items passed from paper plans are one row, with their titles in the list of every item.
        rows = [
            (system, self.names.titled(its) if len(its) < 3 else listed(map(self.names.item, its)), *decided)
            for (system, *decided), its in alike.items()
        ]
        columns = {"System": 9, "Item": 20, "Decision and reason": 31, "What the program found": 40}
        return Section("decisions", "The checker’s decisions", table=Table(columns, rows))

    def _decided(self, ruling: Ruling) -> str:
        return f"{_DECISIONS[ruling.decision]} by {ruling.by or self.checker or 'the checker'}"

    def _decision(self, ruling: Ruling, digest: str) -> str:
        decision = sentence(joined(self._decided(ruling), ruling.reason, by=": "))
        reference = f"Checker’s reference for the present facts: {digest}"
        if ruling.confirm and not ruling.lapsed:
            return f"{decision}\nTo confirm. {ruling.confirm}\n{reference}"
        if not ruling.lapsed:
            return decision
        lapsed = "Lapsed: the facts that it was given for have changed."
        return f"{lapsed}\n{decision}\n{reference}"

    def _advisories(self) -> Section:
        findings = (each for each in self.result.findings if each.is_open and each.severity == "advisory")
        groups = []
        for heading, found in self.names.by_system(findings):
            entries = [self._unnumbered(finding) for finding in found if finding.status == "fail"]
            if unchecked := [finding for finding in found if finding.status == "missing"]:
                entries.append(self._unchecked(unchecked))
            groups.append(Group(heading, entries))
        return Section(
            "advisories", "Advisories", ["These are not corrections and need no response."], groups
        )

    def _unnumbered(self, finding: Finding) -> Entry:
        notes = [Note("Note", finding.remark)] if finding.remark else []
        notes += self._remedies([finding])
        source = self.names.source([finding], finding.cites)
        return Entry(finding.title, finding.message, notes=notes, source=source)

    def _unchecked(self, findings: Sequence[Finding]) -> Entry:
        """Advice that waits on facts is one entry, or it would outweigh the corrections."""
        titles = self.names.titled(findings)
        labels = dict.fromkeys(request.label for finding in findings for request in finding.requests)
        notes = [Note("Facts needed", sentence("; ".join(labels)))] if labels else []
        return Entry("Advice that could not be checked", sentence(titles), notes=notes)


def _holds_up_several(correction: Correction) -> bool:
    return bool(correction.requests) and len({(item.pack, item.item) for item in correction.items}) > 1


def _reply(reply: Reply | None) -> str:
    if reply is None:
        return ""
    return joined(reply.text and f"“{reply.text}”", reply.sheet and f"Sheet: {reply.sheet}", by=" ")


def _found(ruling: Ruling) -> str:
    if (ruling.decision, ruling.found) == ("pass", "missing"):
        return f"{OUTCOMES['missing']}. It was not given enough to check this."
    return joined(f"{OUTCOMES[ruling.found]}.", ruling.found_message, by=" ")
