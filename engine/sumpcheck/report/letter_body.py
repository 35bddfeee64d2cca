"""What the applicant must read: corrections, advice, and what was resolved or waived."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from sumpcheck.prose import capitalized, listed
from sumpcheck.report.authors import Authors, done_by
from sumpcheck.report.letter_parts import Entry, Group, Note, Section, Table
from sumpcheck.report.names import WHOLE_FILING, Names
from sumpcheck.report.verdict import open_corrections, was_resolved_earlier
from sumpcheck.report.voice import to_applicant
from sumpcheck.report.wording import joined, sentence, what_would_pass
from sumpcheck.result import Correction, Finding, Reply, Result
from sumpcheck.review.phrases import corrections_named, failure

NO_RESPONSE = "These are not corrections and need no response."


class Body:
    """The sections of an office's letter."""

    response_label = "Your response"

    def __init__(self, result: Result, names: Names, authors: Authors, remedies: bool) -> None:
        self.result = result
        self.names = names
        self.authors = authors
        self.remedies = remedies
        self.findings = {finding.key: finding for finding in result.findings}
        reasons = {it.ruling.reason for it in result.findings if it.ruling and it.ruling.reason}
        # One word, such as "checker", must not keep a whole sentence of the program's from being put right.
        self._reasons = sorted((it for it in reasons if " " in it), key=len, reverse=True)

    def sections(self) -> list[Section]:
        return filled(self.corrections(), self.pending(), self.resolved(), self.waived(), self.advisories())

    def said(self, text: str) -> str:
        """Of the program's own words."""
        return to_applicant(text, self._reasons)

    def corrections(self) -> Section:
        groups = [
            Group(heading, [self.correction(correction) for correction in corrections])
            for heading, corrections in self.names.by_system(open_corrections(self.result))
        ]
        return Section("corrections", "Corrections", groups=groups)

    def correction(self, correction: Correction) -> Entry:
        source = self.names.source(
            [] if _holds_up_several(correction) else correction.items, correction.cites
        )
        requests = correction.requests if len(correction.requests) > 1 else []  # one is in the text
        is_typed = correction.kind == "comment" or correction.reworded
        return Entry(
            correction.title,
            correction.text if is_typed else self.said(correction.text),
            number=correction.number,
            tag=capitalized(correction.change or ""),
            bullets=[Note(capitalized(each.label), each.reason or "") for each in requests],
            notes=list(self.notes(correction)),
            source=joined(source, *dict.fromkeys(self._authors(correction))),
            wants_response=correction.is_open,
        )

    def findings_of(self, correction: Correction) -> list[Finding]:
        return [self.findings[item.key] for item in correction.items if item.key in self.findings]

    def _authors(self, correction: Correction) -> Iterator[str]:
        if correction.by or correction.date:
            yield done_by("Written", correction.by, correction.date)
        for finding in self.findings_of(correction):
            if (ruling := finding.ruling_in_force) and ruling.decision == "fail":
                yield self.authors.of(ruling, "Marked")

    def notes(self, correction: Correction) -> Iterator[Note]:
        findings = self.findings_of(correction)
        if _holds_up_several(correction):
            yield Note("Needed for", sentence(self.names.titled(correction.items)))
        if remark := self.said(correction.remark or ""):
            yield Note("Note", remark)
        yield from self._remedies([it for it in findings if it.pack == findings[0].pack])
        if reply := _reply(correction.response):
            yield Note(self.response_label, reply)

    def _remedies(self, findings: Sequence[Finding]) -> Iterator[Note]:
        remedies = (remedy for finding in findings if self.remedies for remedy in finding.remedies)
        texts = dict.fromkeys(map(what_would_pass, remedies))
        for index, text in enumerate(texts):
            yield Note("Or" if index else "What would pass", self.said(text))

    def pending(self) -> Section:
        """So that no number of the last letter goes unexplained."""
        waiting = [it for it in self.result.corrections if it.for_checker]
        intro = ["These need nothing more from you for now."]
        return Section("pending", "Still under review", intro, table=self._table(waiting))

    def newly_resolved(self) -> list[Correction]:
        corrections = self.result.corrections
        return [
            it for it in corrections if it.change == "resolved" and not was_resolved_earlier(it, self.result)
        ]

    def resolved(self) -> Section:
        earlier = [it.number for it in self.result.corrections if was_resolved_earlier(it, self.result)]
        intro = [f"Earlier reviews had already cleared {corrections_named(earlier)}."] if earlier else []
        table = self._table(self.newly_resolved())
        return Section("resolved", "Resolved since the last review", intro, table=table)

    def _table(self, corrections: Sequence[Correction]) -> Table:
        rows = [
            (
                str(it.number),
                it.system or WHOLE_FILING,
                joined(it.title, None if it.for_checker else self._how_resolved(it), by="\n"),
                _reply(it.response) or "None given",
            )
            for it in corrections
        ]
        return Table({"No.": 6, "System": 13, "Correction": 41, self.response_label: 40}, rows)

    def _how_resolved(self, correction: Correction) -> str:
        if correction.kind == "comment":
            quoted = f"“{correction.text}”"
            return joined(quoted, self.said((correction.remark or "").removeprefix(quoted)), by=" ")
        rulings = [ruling for it in self.findings_of(correction) if (ruling := it.ruling_in_force)]
        if not rulings or len(rulings) < len(correction.items):
            return self.said(correction.remark or "")
        # A waiver's reason is given once, with the waivers.
        told = (
            self.authors.of(it) if it.decision == "waive" else self.authors.with_reason(it, "Accepted")
            for it in rulings
        )
        return " ".join(dict.fromkeys(map(sentence, told)))

    def waived(self) -> Section:
        alike: dict[tuple[str, str], list[Finding]] = defaultdict(list)
        for finding in self.result.findings:
            if (ruling := finding.ruling_in_force) and ruling.decision == "waive":
                waiver = " ".join([sentence(self.authors.with_reason(ruling)), *self._still_asked(finding)])
                alike[finding.system or WHOLE_FILING, waiver].append(finding)
        rows = [(system, self.items(findings), waiver) for (system, waiver), findings in alike.items()]
        return Section("decisions", "Waived", table=Table({"System": 13, "Item": 35, "Waiver": 52}, rows))

    def _still_asked(self, waived: Finding) -> list[str]:
        """Another code may ask for the same thing, and its item is waived apart."""
        same = [
            self.names.item(it)
            for it in self.result.findings
            if it.pack != waived.pack and it.is_correction and (it.covers(waived) or waived.covers(it))
        ]
        return [f"This does not waive {listed(same, 'or')}."] if same else []

    def items(self, findings: Sequence[Finding]) -> str:
        """Forty items decided at once are named without their titles."""
        return self.names.titled(findings) if len(findings) < 3 else listed(map(self.names.item, findings))

    def advice(self) -> list[Finding]:
        """Not that about a defect which is a correction already, or which the checker has let stand."""
        told = [it for it in self.result.findings if it.defect and (it.is_correction or it.ruling_in_force)]
        return [
            finding
            for finding in self.result.findings
            if finding.status == "fail" and finding.severity == "advisory"
            if finding.ruling_in_force or not any(it.covers(finding) for it in told)
        ]

    def advisories(self) -> Section:
        groups = [
            Group(heading, [self.unnumbered(finding) for finding in findings])
            for heading, findings in self.names.by_system(self.advice())
        ]
        return Section("advisories", "Advisories", [NO_RESPONSE], groups)

    def unnumbered(self, finding: Finding) -> Entry:
        remark = self.said(finding.remark or "")
        notes = [*([Note("Note", remark)] if remark else []), *self._remedies([finding])]
        source = self.names.source([finding], finding.cites)
        return Entry(finding.title, self.said(failure(finding)), notes=notes, source=source)


def filled(*sections: Section) -> list[Section]:
    return [section for section in sections if section.groups or (section.table and section.table.rows)]


def _holds_up_several(correction: Correction) -> bool:
    return bool(correction.requests) and len({(item.pack, item.item) for item in correction.items}) > 1


def _reply(reply: Reply | None) -> str:
    if reply is None:
        return ""
    return joined(reply.text and f"“{reply.text}”", reply.sheet and f"Sheet: {reply.sheet}", by=" ")
