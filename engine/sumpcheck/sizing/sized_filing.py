"""The sized submission, as the text of a new file."""

from pathlib import Path

from sumpcheck.errors import InputError
from sumpcheck.files.editing import rewrite_yaml, with_changes
from sumpcheck.files.text import decode, is_workbook, read_bytes
from sumpcheck.files.yaml_writer import in_block
from sumpcheck.rulebook import Assessment
from sumpcheck.sizing.sizing_result import Sizing
from sumpcheck.submission.attached import with_attachments


def sized_text(assessment: Assessment, sizing: Sizing, out: Path) -> str:
    """The file that was assessed, with the sizing's changes and all else as it was. A workbook becomes YAML.

    Curves and hydrographs in files beside it are written out in full if `out` is in another folder.
    """
    document = assessment.document
    assert document
    source = Path(document.file)
    if out.resolve().parent != source.resolve().parent:
        document, problems = with_attachments(document)
        if problems:
            raise InputError(*problems)
    places = {system.id: index for index, system in enumerate(assessment.submission.systems or ())}
    changes = {
        f"systems[{places[it.id]}].{path}": new for it in sizing.systems for path, new in it.changes.items()
    }
    data, content = with_changes(document.data, changes), read_bytes(source)
    if is_workbook(content):
        return f"{in_block(data, 0)}\n"
    return rewrite_yaml(decode(content, document.file), data, document.file)
