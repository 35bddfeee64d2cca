"""A workbook or a CSV file as grids, whatever its suffix says."""

from pathlib import Path

from sumpcheck.files.grid import Grid, parse_grid
from sumpcheck.files.text import decode, is_workbook, read_bytes


def read_grids(path: Path) -> list[Grid]:
    """Each tab of a workbook that holds anything, or a CSV file's one grid."""
    return parse_grids(read_bytes(path), str(path))


def parse_grids(content: bytes, file: str) -> list[Grid]:
    if not is_workbook(content):
        return [parse_grid(decode(content, file), file)]
    from sumpcheck.files.xlsx import parse_workbook

    return parse_workbook(content, file)
