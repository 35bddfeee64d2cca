"""The letter and the office's record, each as one self-contained HTML page."""

import datetime

from sumpcheck.report.environment import render, render_own
from sumpcheck.report.letter import compose, compose_record
from sumpcheck.report.office import Office
from sumpcheck.result import Result


def sheet_html(
    result: Result, office: Office | None = None, date: datetime.date | None = None, *, draft: bool = False
) -> str:
    """A self-check, unless an `office` sends it. It bears the date of its issue, or `date`, or today's."""
    letter = compose(result, office, date, draft=draft)
    if office and office.template:
        return render_own(office.template.file, office.template.source, letter=letter)
    return render("sheet/sheet.html", letter=letter)


def record_html(result: Result, office: Office | None = None, date: datetime.date | None = None) -> str:
    """All that the applicant's letter leaves out, and then its corrections. It has the standard layout."""
    return render("sheet/sheet.html", letter=compose_record(result, office, date))
