"""The sections of the office's record and of a self-check: the letter's, and all that it leaves out."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import groupby

from sumpcheck.prose import capitalized, counted
from sumpcheck.report.authors import done_by
from sumpcheck.report.letter_body import NO_RESPONSE, Body, filled
from sumpcheck.report.letter_parts import Entry, Group, Note, Section, Table
from sumpcheck.report.names import WHOLE_FILING
from sumpcheck.report.verdict import unread_figures
from sumpcheck.report.wording import OUTCOMES, joined, long_date, sentence
from sumpcheck.result import Correction, Finding, InputChange, Ruling

_NOT_STATED = "not stated"
# A new system with more facts than this is one row of the changes.
_FEW = 12


class WholeBody(Body):
    """In the order of a self-check, whose reader has the corrections to make."""

    response_label = "Applicant’s response"

    def sections(self) -> list[Section]:
        first = self.corrections(), self.reviews(), self.advisories(), self.resolved(), self.decisions()
        return filled(*first, self.changes(), self.unread(), self.history())

    def said(self, text: str) -> str:
        return text

    def notes(self, correction: Correction) -> Iterator[Note]:
        yield from super().notes(correction)
        if reworded := correction.reworded:
            yield Note(f"{done_by('Reworded', reworded.by, reworded.date)}, from", reworded.original)
            if reworded.confirm:
                yield Note("To confirm", reworded.confirm)

    def reviews(self) -> Section:
        waiting = [correction for correction in self.result.corrections if correction.for_checker]
        told = {item.key for correction in waiting if not correction.requests for item in correction.items}
        findings = (it for it in self.result.findings if it.status == "review" and it.key not in told)
        items: list[Correction | Finding] = [*waiting, *findings]
        groups = [
            Group(
                heading,
                [self.unnumbered(it) if isinstance(it, Finding) else self.correction(it) for it in found],
            )
            for heading, found in self.names.by_system(items)
        ]
        intro = ["The rules leave these to a person. Any of them may yet become a correction."]
        return Section("reviews", "For the checker to judge", intro, groups)

    def advisories(self) -> Section:
        findings = (each for each in self.result.findings if each.is_open and each.severity == "advisory")
        groups = []
        for heading, found in self.names.by_system(findings):
            entries = [self.unnumbered(finding) for finding in found if finding.status == "fail"]
            if unchecked := [finding for finding in found if finding.status == "missing"]:
                entries.append(self._unchecked(unchecked))
            groups.append(Group(heading, entries))
        return Section("advisories", "Advisories", [NO_RESPONSE], groups)

    def _unchecked(self, findings: Sequence[Finding]) -> Entry:
        """Advice that waits on facts is one entry, or it would outweigh the corrections."""
        titles = self.names.titled(findings)
        labels = dict.fromkeys(request.label for finding in findings for request in finding.requests)
        notes = [Note("Facts needed", sentence("; ".join(labels)))] if labels else []
        return Entry("Advice that could not be checked", sentence(titles), notes=notes)

    def decisions(self) -> Section:
        alike: dict[tuple[str, str, str], list[Finding]] = defaultdict(list)
        for finding in self.result.findings:
            if ruling := finding.ruling:
                decision = self._decision(ruling, finding.digest)
                alike[finding.system or WHOLE_FILING, decision, _found(ruling)].append(finding)
        rows = [(system, self.items(its), *decided) for (system, *decided), its in alike.items()]
        columns = {"System": 9, "Item": 20, "Decision and reason": 31, "What the program found": 40}
        return Section("decisions", "The checker’s decisions", table=Table(columns, rows))

    def _decision(self, ruling: Ruling, digest: str) -> str:
        decision = sentence(self.authors.with_reason(ruling))
        reference = f"Checker’s reference for the present facts: {digest}"
        if ruling.lapsed:
            return f"Lapsed: the facts that it was given for have changed.\n{decision}\n{reference}"
        return f"{decision}\nTo confirm. {ruling.confirm}\n{reference}" if ruling.confirm else decision

    def changes(self) -> Section:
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
                rows += map(self._change, changes)
        columns = {"System": 13, "What changed": 45, "Was": 21, "Now": 21}
        intro = ["Every fact that differs from the last review, whether or not a correction asked for it."]
        return Section("changes", "Changes to the filing", intro, table=Table(columns, rows))

    def _change(self, change: InputChange) -> tuple[str, ...]:
        figures = (self.names.figure(change.path, it) or _NOT_STATED for it in (change.old, change.new))
        return change.system or WHOLE_FILING, capitalized(change.label), *figures

    def unread(self) -> Section:
        groups = []
        for heading, inputs in self.names.by_system(unread_figures(self.result)):
            figures = "; ".join(f"{it.label}, {self.names.figure(it.path, it.shown)}" for it in inputs)
            groups.append(
                Group(heading, [Entry(counted(len(inputs), "figure"), sentence(capitalized(figures)))])
            )
        intro = ["No check in force rests on these, so nothing here says that they are right."]
        return Section("unread", "Figures given and not used", intro, groups)

    def history(self) -> Section:
        rows = [
            (str(it.round), long_date(it.date) if it.date else "Not kept", it.by or "Not kept", it.text)
            for it in self.result.history
        ]
        columns = {"Review": 8, "Date": 20, "Who": 20, "What was done": 52}
        return Section("history", "History", table=Table(columns, rows))


class RecordBody(WholeBody):
    """What is the checker's to do comes first, and nothing has room for a response."""

    def sections(self) -> list[Section]:
        first = self.reviews(), self.decisions(), self.changes(), self.unread(), self.history()
        return filled(*first, self.corrections(), self.resolved(), self.advisories())

    def correction(self, correction: Correction) -> Entry:
        return super().correction(correction)._replace(wants_response=False)


def _found(ruling: Ruling) -> str:
    if (ruling.decision, ruling.found) == ("pass", "missing"):
        return f"{OUTCOMES['missing']}. It was not given enough to check this."
    return joined(f"{OUTCOMES[ruling.found]}.", ruling.found_message, by=" ")
