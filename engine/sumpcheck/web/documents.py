"""Documents to keep or send: a PDF where the machine can make one, and otherwise the same page as HTML."""

import datetime

from sumpcheck.report import pdf
from sumpcheck.report.office import Office
from sumpcheck.report.sheet import sheet_html
from sumpcheck.result import Result


def printed(html: str) -> tuple[str, bytes]:
    """The suffix, and the file."""
    return pdf.printed(html)[:2]


def sheet_file(result: Result, office: Office | None, date: datetime.date | None = None) -> tuple[str, bytes]:
    return printed(sheet_html(result, office, date))
