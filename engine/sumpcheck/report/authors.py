"""Who signs a letter, and who made each decision and comment in it."""

import datetime
from typing import TYPE_CHECKING

from sumpcheck.report.wording import joined, long_date
from sumpcheck.result import Result, Ruling

if TYPE_CHECKING:
    from sumpcheck.report.office import Office

_DECISIONS = {"pass": "Passed", "fail": "Failed", "waive": "Waived"}


def done_by(deed: str, by: str | None, date: datetime.date | None) -> str:
    """As in `Waived by Sample Checker on March 4, 2025`, as far as either is known."""
    return joined(deed, by and f"by {by}", f"on {long_date(date)}" if date else None, by=" ")


class Authors:
    def __init__(self, result: Result, office: "Office | None") -> None:
        issued, usual = result.issued, office.settings.checker if office else None
        self.checker = (issued and issued.by) or result.checker or usual
        # The office's title belongs to its own checker, and not to a colleague.
        usual_title = office.settings.checker_title if office and usual in (None, self.checker) else None
        self.title = issued.title if issued and issued.by else result.checker_title or usual_title
        # After the first review, a decision that names no one may be an earlier checker's.
        self._unnamed = (result.checker or usual) if result.round == 1 else None

    def of(self, ruling: Ruling, deed: str = "") -> str:
        by = ruling.by or self._unnamed or "the checker"
        return done_by(deed or _DECISIONS[ruling.decision], by, ruling.date)

    def with_reason(self, ruling: Ruling, deed: str = "") -> str:
        return joined(self.of(ruling, deed), ruling.reason, by=": ")
