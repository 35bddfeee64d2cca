"""From a file on disk to text, however an editor saved it."""

import codecs
import json
import os
import re
import stat
import unicodedata
from pathlib import Path

from sumpcheck.errors import InputError, Problem
from sumpcheck.files import limits
from sumpcheck.files.system_faults import is_too_long, why

ZIP_START = b"PK\x03\x04"
_READING = os.O_RDONLY | getattr(os, "O_BINARY", 0)
_FIRST_READ = 16_384

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_NOT_TEXT = {
    b"%PDF": "a PDF. To take a filing's figures from it, run “sumpcheck read” on it",
    ZIP_START: "a zipped file, such as a workbook or a Word document, where plain text was expected",
    b"\xd0\xcf\x11\xe0": "an old or password-protected Office file. Save it as .xlsx with no password",
    b"\x89PNG": "a picture, where plain text was expected",
    b"\xff\xd8\xff": "a picture, where plain text was expected",
    b"{\\rtf": "rich text. Save it as plain text",
}
_ODD_SPACES = re.compile("[\u00a0\u2000-\u200a\u202f\u205f\u3000]")
_INVISIBLE = re.compile("[\u00ad\u200b\u200e\u200f\u2060\ufeff]")
_CONTROL = re.compile("[\x00-\x08\x0b\x0e-\x1f\x7f-\x9f]")
_LINE_ENDS = re.compile("\r\n?|[\u2028\u2029]")
# Western text has neither UTF-8's pairs of bytes, nor runs of accents and signs, nor Shift-JIS's lead bytes.
_NOT_WESTERN = re.compile(rb"[\xc2\xc3][\x80-\xbf]|\xe2\x80[\x80-\xbf]|[\xa1-\xff]{4}|[\x82\x83].[\x82\x83]")


def read_bytes(file: Path | str | os.DirEntry[str], limit: int = limits.FILE_BYTES) -> bytes:
    """An entry of a folder's listing is quickest, since it already says whether it is a file."""
    path = os.fspath(file)
    try:
        # Opening a pipe or a device could wait for ever.
        is_listed = isinstance(file, os.DirEntry) and file.is_file()
        if not is_listed and not stat.S_ISREG(os.stat(path).st_mode):  # noqa: PTH116 - a Path is slower
            raise refusal(path, "This is not a file")
        descriptor, content = os.open(path, _READING), b""
        try:
            # Asking for the limit outright would set that much memory aside for every file.
            while len(content) <= limit and (more := os.read(descriptor, len(content) or _FIRST_READ)):
                content += more
        finally:
            os.close(descriptor)
    except OSError as fault:
        if isinstance(fault, FileNotFoundError) and not is_too_long(fault, path):
            raise refusal(path, "There is no such file") from None
        raise refusal(path, f"The file cannot be read: {why(fault, path)}") from None
    except ValueError:
        raise refusal(path, "This is not a file's name") from None
    if len(content) > limit:
        raise refusal(path, f"The file is over the limit of {limit // 1_000_000} MB")
    return content


def is_workbook(content: bytes) -> bool:
    return content.startswith(ZIP_START)


def decode(content: bytes, file: str) -> str:
    """Text with plain line ends and plain spaces."""
    for start, what in _NOT_TEXT.items():
        if content.startswith(start):
            raise refusal(file, f"This is {what}")
    try:
        text = content.decode(_encoding(content))
    except UnicodeDecodeError as fault:
        cause = "This is not text in one encoding, whether UTF-8, UTF-16 or Windows-1252. Save it as UTF-8"
        raise refusal(file, cause, content.count(b"\n", 0, fault.start) + 1) from None
    text = plain_text(text).rstrip("\x1a")
    if control := _CONTROL.search(text):
        cause = f"The file holds a control character (code {ord(control.group())}), so it is not plain text"
        raise refusal(file, cause, text.count("\n", 0, control.start()) + 1)
    return text


def plain_text(text: str) -> str:
    """One kind of line end, one kind of space, one spelling of each accent, and nothing invisible."""
    if not text.isascii():
        text = unicodedata.normalize("NFC", _INVISIBLE.sub("", _ODD_SPACES.sub(" ", text)))
    elif "\r" not in text:
        return text
    return _LINE_ENDS.sub("\n", text)


def ascii_json(text: str) -> str:
    """The same JSON, safe from a shell that reads a program's output in some other encoding."""
    return text if text.isascii() else re.sub(r"[^\x00-\x7f]+", lambda run: json.dumps(run[0])[1:-1], text)


def refusal(file: str, cause: str, line: int | None = None) -> InputError:
    return InputError(Problem(cause, file=file, line=line))


def _encoding(content: bytes) -> str:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    # UTF-16 with no mark: our files are mostly ASCII, so every other byte is zero.
    start = content[:200]
    for zeros, encoding in ((start[1::2], "utf-16-le"), (start[::2], "utf-16-be")):
        if zeros.count(0) * 2 > len(zeros):
            return encoding
    try:
        content.decode("utf-8")
    except UnicodeDecodeError:
        return "utf-8" if _NOT_WESTERN.search(content) else "cp1252"
    return "utf-8"
