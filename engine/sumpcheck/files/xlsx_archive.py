"""A workbook made fit for openpyxl: within the limits, in the usual dialect, and without empty cells."""

import io
import re
import zipfile

from sumpcheck.files import limits
from sumpcheck.files.text import refusal

_STRICT = {
    b"http://purl.oclc.org/ooxml/spreadsheetml/main": b"http://schemas.openxmlformats.org/spreadsheetml/2006/main",
    b"http://purl.oclc.org/ooxml/drawingml/main": b"http://schemas.openxmlformats.org/drawingml/2006/main",
    b"http://purl.oclc.org/ooxml/officeDocument/relationships": (
        b"http://schemas.openxmlformats.org/officeDocument/2006/relationships"
    ),
    b' conformance="strict"': b"",
}
# Only those that say where they are, since others count by their place.
_EMPTY_CELL = re.compile(rb'<((?:\w+:)?c) (?=[^<>]*?\br=")[^<>]*?(?:/>|></\1>)')
_EMPTY_ROW = re.compile(rb'<((?:\w+:)?row) (?=[^<>]*?\br=")[^<>]*?(?:/>|></\1>)')
# Put before the words of a run that is struck out, since openpyxl drops the fonts within a cell.
STRUCK = "\ue000"
_STRUCK_RUN = re.compile(rb'<strike(?: val="(?:1|true)")? ?/>(?:<[^<>]*/>){0,12}</rPr><t\b[^<>]*>')
_MERGE = re.compile(rb'<(?:\w+:)?mergeCell ref="([A-Z]{1,3}\d{1,7}:[A-Z]{1,3}\d{1,7})"')


class Archive:
    """`merges` gives the merged ranges of each part, which openpyxl reads only by loading a whole tab."""

    def __init__(self, content: bytes, file: str) -> None:
        self.merges: dict[str, list[str]] = {}
        stream, size, elements = io.BytesIO(), 0, 0
        with zipfile.ZipFile(io.BytesIO(content)) as archive, zipfile.ZipFile(stream, "w") as plain:
            # zipfile never unpacks more than the size that a part declares.
            if sum(part.file_size for part in archive.infolist()) > limits.FORMATTED_BYTES:
                raise _too_large(file, limits.FORMATTED_BYTES)
            if not any(re.fullmatch(r"xl/workbook\d*\.xml", name) for name in archive.namelist()):
                raise refusal(file, "This is a zipped file but no Excel workbook. Save a workbook as .xlsx")
            for name in dict.fromkeys(it for it in archive.namelist() if "/media/" not in it):
                part = _plain(name, archive.read(name))
                size, elements = size + len(part), elements + part.count(b"<") - part.count(b"</")
                if size > limits.UNZIPPED_BYTES:
                    raise _too_large(file, limits.UNZIPPED_BYTES)
                # openpyxl holds a whole row, or every style, in memory before we could count them.
                if elements > limits.XML_ELEMENTS:
                    cause = (
                        f"The workbook is over the limit of {limits.XML_ELEMENTS:,} cells, values and styles"
                    )
                    raise refusal(file, cause)
                self.merges[name] = [it.decode() for it in _MERGE.findall(part)]
                plain.writestr(name, part)
        self.content = stream.getvalue()


def _plain(name: str, part: bytes) -> bytes:
    for strict, usual in _STRICT.items():
        part = part.replace(strict, usual)
    part = _STRUCK_RUN.sub(lambda run: run[0] + STRUCK.encode(), part)
    return _EMPTY_ROW.sub(b"", _EMPTY_CELL.sub(b"", part)) if "/worksheets/" in name else part


def _too_large(file: str, most: int) -> Exception:
    return refusal(file, f"Unzipped, the workbook is over the limit of {most // 1_000_000} MB")
