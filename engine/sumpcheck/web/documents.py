"""Documents to keep or send: a PDF where the machine can make one, and otherwise the same page as HTML."""

import datetime
import threading

from sumpcheck.report import pdf
from sumpcheck.report.office import Office
from sumpcheck.report.sheet import sheet_html
from sumpcheck.result import Result

# Pango's font maps are not to be shared between threads.
_PRESS = threading.Lock()


def printed(html: str) -> tuple[str, bytes]:
    """The suffix, and the file."""
    try:
        with _PRESS:
            return ".pdf", pdf.to_pdf(html)
    except pdf.NoPango:
        return ".html", html.encode()


def sheet_file(result: Result, office: Office | None, date: datetime.date | None = None) -> tuple[str, bytes]:
    return printed(sheet_html(result, office, date))
