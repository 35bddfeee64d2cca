"""Printing a page with the Edge, Chrome or Chromium that is installed, for machines without Pango."""

import os
import re
import shutil
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import suppress
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory

from sumpcheck.files.system_faults import why

SETTING = "SUMPCHECK_BROWSER"

_COMMANDS = ("microsoft-edge", "msedge", "google-chrome", "chrome", "chromium", "chromium-browser")
_WINDOWS_FOLDERS = ("ProgramFiles(x86)", "ProgramFiles", "LOCALAPPDATA")
_WINDOWS_PROGRAMS = (
    "Microsoft/Edge/Application/msedge.exe",
    "Google/Chrome/Application/chrome.exe",
    "Chromium/Application/chrome.exe",
)
_MAC_PROGRAMS = ("Microsoft Edge", "Google Chrome", "Chromium")
_FLAGS = (
    *("--headless", "--disable-gpu", "--no-first-run", "--disable-extensions", "--use-mock-keychain"),
    # No name resolves, and the browser's own errands are off.
    *("--host-resolver-rules=MAP * ~NOTFOUND", "--no-proxy-server", "--disable-quic"),
    *("--disable-background-networking", "--disable-component-update", "--disable-sync"),
    *("--no-pdf-header-footer", "--generate-pdf-document-outline"),
)
# An office's template may hold anything. This keeps it from scripts, files and the network.
_POLICY = (
    '<meta charset="utf-8"><meta http-equiv="Content-Security-Policy" '
    "content=\"default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline'\">"
)
_DOCTYPE = re.compile(r"\s*(<!doctype[^>]*>)?", re.IGNORECASE)
_REDIRECT = re.compile(r"<meta\b[^>]*\brefresh\b[^>]*>", re.IGNORECASE)
_MOST_SECONDS = 120
# Edge may hand the work to a second process and end at once.
_HANDOVER_SECONDS = 15
_CLOSING_SECONDS = 5


class NotPrinted(Exception):
    """Says what became of each browser."""


def print_in_browser(html: str) -> bytes:
    faults = []
    for browser in browsers():
        try:
            return _as_ours(_print(browser, html))
        except NotPrinted as fault:
            faults.append(f"{browser} {fault}")
        except OSError as fault:
            cause = why(fault, browser) if Path(browser).exists() else "there is no such program"
            faults.append(f"{browser} could not be run ({cause})")
    raise NotPrinted("; ".join(faults) or "none was found")


def browsers() -> list[str]:
    if chosen := os.environ.get(SETTING, "").strip('" '):
        return [chosen]
    return list(dict.fromkeys(str(it) for it in _usual_places() if it.is_file()))


def _usual_places() -> Iterator[Path]:
    if sys.platform == "win32":
        folders = [os.environ[it] for it in _WINDOWS_FOLDERS if it in os.environ]
        yield from (Path(folder, program) for program in _WINDOWS_PROGRAMS for folder in folders)
    if sys.platform == "darwin":
        yield from (Path(f"/Applications/{it}.app/Contents/MacOS/{it}") for it in _MAC_PROGRAMS)
    # Windows looks in the current folder first, and that may hold whatever an applicant sent.
    found = (Path(it) for it in map(shutil.which, _COMMANDS) if it)
    yield from (it for it in found if it.is_absolute())


def _print(browser: str, html: str) -> bytes:
    with TemporaryDirectory(prefix="sumpcheck-", ignore_cleanup_errors=True) as folder:
        page, pdf = Path(folder, "page.html"), Path(folder, "page.pdf")
        confined = _DOCTYPE.sub(lambda start: start[0] + _POLICY, _REDIRECT.sub("", html), count=1)
        page.write_bytes(confined.encode())
        command = [browser, *_FLAGS, f"--user-data-dir={Path(folder, 'profile')}", f"--print-to-pdf={pdf}"]
        if hasattr(os, "geteuid") and os.geteuid() == 0:
            command.append("--no-sandbox")  # As root it does not start otherwise.
        quiet = subprocess.DEVNULL
        with subprocess.Popen([*command, page.as_uri()], stdin=quiet, stdout=quiet, stderr=quiet) as process:
            try:
                content = _awaited(process, pdf)
                with suppress(subprocess.TimeoutExpired):
                    process.wait(_CLOSING_SECONDS)
                return content
            finally:
                process.kill()


def _awaited(process: "subprocess.Popen[bytes]", pdf: Path) -> bytes:
    """The file tells when the work is done, since the process may end before that or linger after."""
    deadline = time.monotonic() + _MOST_SECONDS
    while time.monotonic() < deadline:
        status = process.poll()
        with suppress(OSError):
            if (content := pdf.read_bytes()).rstrip().endswith(b"%%EOF"):
                return content
        if status is not None:
            if status or sys.platform != "win32":
                break
            deadline = min(deadline, time.monotonic() + _HANDOVER_SECONDS)
        time.sleep(0.05)
    raise NotPrinted("did not finish" if process.poll() is None else "ended without printing")


def _as_ours(pdf: bytes) -> bytes:
    """A browser names itself as the creator, and by that name a later run knows its own sheet."""
    from pypdf import PdfWriter
    from pypdf.errors import PyPdfError

    try:
        writer = PdfWriter(clone_from=BytesIO(pdf))
        writer.add_metadata({"/Creator": "sumpcheck"})
        writer.write(stream := BytesIO())
    except PyPdfError:
        raise NotPrinted("wrote a damaged PDF") from None
    return stream.getvalue()
