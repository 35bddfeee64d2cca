"""The applicant's answers, set beside their corrections. They change no finding."""

from collections import defaultdict
from collections.abc import Sequence

from sumpcheck.errors import Problem
from sumpcheck.files.document import Document
from sumpcheck.result import Correction, Reply, Result, corrections_by_item
from sumpcheck.review.lookup import Lookup, NotFound
from sumpcheck.review.phrases import sentences
from sumpcheck.submission.model import Response


class Answers:
    """Responses sorted by the correction of the last letter that each answers."""

    def __init__(self, since: Result | None, lookup: Lookup) -> None:
        self._since = since
        self._lookup = lookup
        self._letter = {it.number: it for it in since.corrections} if since else {}
        self._by_item = corrections_by_item(self._letter.values())
        self._replies: dict[int, list[Response]] = defaultdict(list)
        # Responses with no correction to stand beside.
        self.remarks: list[str] = []

    def take(self, responses: Sequence[Response], document: Document, problems: list[Problem]) -> None:
        for index, response in enumerate(responses):
            if not response.text and not response.sheet:
                continue
            try:
                answered = self._answered_by(response) if self._since else []
            except NotFound as fault:
                problems.append(
                    document.problem(("responses", index, fault.key), fault.cause, accepted=fault.accepted)
                )
                continue
            for correction in answered:
                self._replies[correction.number].append(response)
            if not answered:
                self.remarks.append(_as_remark(response))

    def beside(self, correction: Correction) -> Correction:
        responses = self._replies.get(correction.number)
        if not responses:
            return correction
        texts = list(dict.fromkeys(it.text for it in responses if it.text))
        sheets = ", ".join(dict.fromkeys(it.sheet for it in responses if it.sheet))
        text = texts[0] if len(texts) == 1 else sentences(*texts)
        return correction.model_copy(update={"response": Reply(text=text or None, sheet=sheets or None)})

    def _answered_by(self, response: Response) -> list[Correction]:
        named = self._of_item(response.item, response) if response.item else []
        if response.number is None:
            if response.item is None:
                raise NotFound("number", "Give the number of the correction that this answers, or its item")
            if response.system is None and len({it.system for it in named if it.system}) > 1:
                tags = [it.system for it in named if it.system]
                raise NotFound(
                    "item", f"Item {response.item} was open on several systems. Give its system", tags
                )
            return [it for it in named if it.change != "resolved"] or named
        correction = self._letter.get(response.number)
        if correction is None:
            held = f"ends at number {max(self._letter)}" if self._letter else "had none"
            raise NotFound("number", f"There is no correction {response.number}: the last letter {held}")
        if response.item and correction not in named:
            raise NotFound(
                "item", f"Correction {response.number} ({correction.title}) is not about item {response.item}"
            )
        return [correction]

    def _of_item(self, item: str, response: Response) -> list[Correction]:
        findings = self._lookup.findings(item, response.system, response.pack)
        return list(
            {it.number: it for finding in findings for it in self._by_item.get(finding.key, ())}.values()
        )


def _as_remark(response: Response) -> str:
    parts = [
        "The applicant's response",
        f"to correction {response.number}" if response.number else response.item and f"on {response.item}",
        response.system and f"for {response.system}",
    ]
    said = sentences(response.text and f"“{response.text}”", response.sheet and f"See sheet {response.sheet}")
    return f"{' '.join(filter(None, parts))}: {said}"
