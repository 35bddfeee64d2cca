"""HTML to PDF: by WeasyPrint, which takes a second to import and needs Pango, or else by a browser."""

import gc
import re
import sys
import threading
from contextlib import redirect_stdout
from functools import cache
from io import StringIO
from types import ModuleType
from typing import NamedTuple
from xml.etree.ElementTree import Element

from sumpcheck._process import collector_paused
from sumpcheck.checking.protection import OUR_MARK

_PANGO = {
    "darwin": "brew install pango",
    "linux": "sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0",
}
# Pango's font maps are not to be shared between threads.
_ONE_AT_A_TIME = threading.Lock()
_FIGURE = re.compile(
    r"(\d[\d.,/-]{0,12} (?:(?:sq |cu )?ft(?:/s)?|in(?:/ft)?|gpm|cfs|gal|DFU|hp|kW|min|mm|m)\b)"
)


class NoPango(Exception):
    """The system lacks the library that WeasyPrint needs, and no browser could print in its place."""

    def __init__(self, browsers: str = "none was found") -> None:
        super().__init__(browsers)

    def __str__(self) -> str:
        pango = f", or Pango ({_PANGO[sys.platform]})" if sys.platform in _PANGO else ""
        return (
            f"Writing a PDF needs the Pango library, or else Edge, Chrome or Chromium: {self.args[0]}.\n"
            f"Please install one of these browsers{pango}, or set SUMPCHECK_BROWSER to a browser's path.\n"
            "Until then, open the HTML in a browser and print it."
        )


class Printed(NamedTuple):
    """`lack` tells the user why the suffix is `.html` and not `.pdf`."""

    suffix: str
    content: bytes
    lack: str = ""


def printed(html: str) -> Printed:
    """A PDF wherever the machine can make one, and otherwise the page itself."""
    try:
        return Printed(".pdf", to_pdf(html))
    except NoPango as lack:
        return Printed(".html", marked(html).encode(), str(lack))


def marked(html: str) -> str:
    """By the mark a later run knows its own sheet, which an office's template may not have given it."""
    return html if OUR_MARK in html else f"{html}\n{OUR_MARK}"


def to_pdf(html: str) -> bytes:
    """Pictures must be embedded in `html`: no file is opened and nothing is fetched."""
    if weasyprint := _weasyprint():
        return _laid_out(weasyprint, marked(html))
    from sumpcheck.report.browser_pdf import NotPrinted, print_in_browser

    try:
        return print_in_browser(html)
    except NotPrinted as fault:
        raise NoPango(str(fault)) from None


def _laid_out(weasyprint: ModuleType, html: str) -> bytes:
    with _ONE_AT_A_TIME, collector_paused():
        fetcher = weasyprint.urls.URLFetcher(allowed_protocols={"data"}, allow_redirects=False)
        page = weasyprint.HTML(string=html, url_fetcher=fetcher)
        for element in [*page.etree_element.iter("p"), *page.etree_element.iterfind(".//section/table//td")]:
            _keep_units_with_figures(element)
        pdf: bytes = page.write_pdf()
    return pdf


def _keep_units_with_figures(element: Element) -> None:
    """Broken over two lines, "the 4 in drain" misreads. A no-break space would defeat a search for it."""
    children = list(element)
    element.text, parts = _unbroken(element.text)
    for child in children:
        child.tail, figures = _unbroken(child.tail)
        parts += [child, *figures]
    element[:] = parts


def _unbroken(text: str | None) -> tuple[str, list[Element]]:
    """The words before the first figure, and an element for each figure with the words after it."""
    before, *rest = _FIGURE.split(text or "")
    figures = []
    for figure, after in zip(rest[::2], rest[1::2], strict=True):
        span = Element("span", style="white-space: nowrap")
        span.text, span.tail = figure, after
        figures.append(span)
    return before, figures


@cache
def _weasyprint() -> ModuleType | None:
    try:
        # Without Pango it prints advice of its own, which would land in the middle of --json.
        with redirect_stdout(StringIO()):
            import weasyprint
    except (OSError, ImportError):
        return None
    # What is loaded by now is there for good, so no later collection need look at it.
    gc.freeze()
    module: ModuleType = weasyprint
    return module
