"""From a file to a submission."""

from pathlib import Path

from sumpcheck.files.document import Document
from sumpcheck.files.forms import read_form
from sumpcheck.files.text import is_workbook, read_bytes
from sumpcheck.files.yaml_reader import decode_yaml
from sumpcheck.submission.attached import attachments, with_attachments
from sumpcheck.submission.model import Submission

__all__ = ["attachments", "parse_document", "read_document", "read_submission"]


def read_document(path: Path) -> Document:
    """A submission file as typed, not yet validated."""
    return parse_document(read_bytes(path), str(path))


def parse_document(content: bytes, file: str) -> Document:
    """YAML, JSON or a workbook. The content tells which, since a suffix can lie."""
    if is_workbook(content):
        from sumpcheck.files.xlsx import parse_workbook
        from sumpcheck.submission.workbook.from_workbook import read_workbook

        return read_workbook(parse_workbook(content, file))
    return decode_yaml(content, file)


def read_submission(document: Document) -> Submission:
    """The filing, with the curves and hydrographs that it keeps in files beside it."""
    whole, problems = with_attachments(document)
    submission = read_form(whole, Submission, problems)
    submission._remarks = tuple(dict.fromkeys(it for part in whole.parts.values() for it in part.remarks))
    return submission
