"""Whether the facts for which a decision was given are those of today's finding."""

from collections.abc import Callable

from sumpcheck.result import Finding, Result, Status
from sumpcheck.review.judged import judged_digest

_WORSE: dict[Status, int] = {"review": 1, "missing": 2, "fail": 3}
_CONFIRM = "The filing has not changed, but the program now works this item out differently"


class Digests:
    """`as_before` gives a finding as format 1 made it of this same filing."""

    def __init__(
        self, as_before: Callable[[Finding], Finding | None], result: Result, since: Result | None
    ) -> None:
        self._as_before, self._result, self._since = as_before, result, since

    def judged(self, finding: Finding) -> str | None:
        return judged_digest(finding, self._result)

    def judged_last(self, last: Finding) -> str | None:
        return judged_digest(last, self._since) if self._since else None

    def match(self, digest: str, judged: str | None, finding: Finding) -> bool:
        if digest == finding.digest or (judged and judged == self.judged(finding)):
            return True
        then = self._as_before(finding)
        return then is not None and (then.digest == digest or (bool(judged) and judged == self.judged(then)))

    def to_confirm(self, digest: str, finding: Finding) -> str | None:
        """Why a pass or a waiver needs another look, where corrected arithmetic bears against its item."""
        if not finding.needs_attention or digest == finding.digest:
            return None
        then = self._as_before(finding)
        if then is None or then.digest != digest:
            return None
        worse = _WORSE[finding.status] > _WORSE.get(then.status, 0)
        return f"{_CONFIRM}: {finding.message}" if worse or not _figures(finding) <= _figures(then) else None


def _figures(finding: Finding) -> set[str | None]:
    return {it.shown for it in finding.facts if it.calculated and it.shown not in ("yes", "no", None)}
